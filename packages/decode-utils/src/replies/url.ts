/** A URL without the parts that hold secrets: credentials, query string and fragment. */
export function loggableUrl(url: unknown): string {
  if (typeof url !== 'string' && !(url instanceof URL)) return '';
  const text = String(url);
  // The rest of a data URL is the body.
  if (/^data:/i.test(text)) return 'data:';
  return text.replace(/[?#].*/s, '').replace(/^([^/]*\/\/)[^/]*@/, '$1');
}
