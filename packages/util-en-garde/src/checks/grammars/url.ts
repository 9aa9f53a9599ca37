// Only the schemes that the URL Standard calls special have a domain as their host.
const AUTHORITY = /^(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i;

// DNS allows 253 characters, and this leaves room for escapes.
const LONGEST_HOST = 1000;

/** Punycode takes quadratic time, so such a host never reaches the parser. */
export function hasOverlongHost(text: string): boolean {
  if (text.length <= LONGEST_HOST) return false;
  const authority = AUTHORITY.exec(text)?.[1] ?? '';
  return authority.length - authority.lastIndexOf('@') - 1 > LONGEST_HOST;
}

/** Parses an absolute URL, unless the parser would drop some of its characters. */
export function parseUrl(text: string): URL | undefined {
  // oxlint-disable-next-line no-control-regex -- these are the characters that it drops
  if (/^[\0- ]|[\t\n\r]|[\0- ]$/.test(text) || hasOverlongHost(text)) return undefined;
  try {
    const url = new URL(text);
    return hasOverlongHost(url.href) ? undefined : url;
  } catch {
    return undefined;
  }
}

// A checked string is passed on as it is, and other parsers would not make these repairs.
const NEEDS_REPAIR = /[\s\p{Cc}\\]|^(?:https?|wss?|ftp):(?!\/\/[^/])/iu;

export function isUrl(text: string): boolean {
  return !NEEDS_REPAIR.test(text) && parseUrl(text) !== undefined;
}
