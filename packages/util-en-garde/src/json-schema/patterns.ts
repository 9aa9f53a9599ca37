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

/** Without the `u` flag, `\p` is a plain `p`, and `\u{2}` is `uu`. */
function withoutUnicodeEscapes(source: string): string {
  return source.replace(/\\(?:([pP]|u(?=\{))|.)/g, (escape, letter?: string) => letter ?? escape);
}

/** A pattern that may have been written for a validator that does not set the `u` flag. */
export function asUnicodePattern(source: string): string | undefined {
  return [source, withoutLooseEscapes(source)].find(isValidAsUnicode);
}

/** A JSON Schema pattern has no flags, and is read as if it had `u`. Not every RegExp has one. */
export function toPattern({ source, flags }: RegExp): string | undefined {
  if (/[^dguy]/.test(flags)) return undefined;
  const pattern = asUnicodePattern(flags.includes('u') ? source : withoutUnicodeEscapes(source));
  return pattern && flags.includes('y') ? `^(?:${pattern})` : pattern;
}
