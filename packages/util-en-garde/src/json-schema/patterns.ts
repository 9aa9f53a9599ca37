function isValidAsUnicode(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

/** Writes the escapes that only a pattern without the `u` flag allows, such as `\-`, in hexadecimal. */
function withoutLooseEscapes(source: string): string {
  return source.replace(/\\(.)/g, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape,
  );
}

/** A JSON Schema pattern has no flags, and is read as if it had `u`. Not every RegExp has one. */
export function toPattern({ source, flags }: RegExp): string | undefined {
  if (/[^dguy]/.test(flags)) return undefined;
  const pattern = [source, withoutLooseEscapes(source)].find(isValidAsUnicode);
  return pattern && flags.includes('y') ? `^(?:${pattern})` : pattern;
}
