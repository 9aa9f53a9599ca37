export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  UpperE = 69,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  LowerA = 97,
  LowerE = 101,
  LowerL = 108,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isAllDigits(text: string, start: number, end: number): boolean {
  while (start < end && isDigit(text.charCodeAt(start))) start++;
  return start === end;
}

export function startsNumber(code: number): boolean {
  return isDigit(code) || code === Char.Minus;
}

/** The offset of the next character that is not white space. */
export function skipSpace(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > Char.Space) break;
    if (code !== Char.Space && code !== Char.LineFeed && code !== Char.Return && code !== Char.Tab)
      break;
  }
  return at;
}

export function isEscaped(text: string, quote: number): boolean {
  let before = quote - 1;
  while (text.charCodeAt(before) === Char.Backslash) before--;
  return (quote - before) % 2 === 0;
}

/** The offset of the next such character, or else the end of the text. */
export function find(text: string, character: string, from: number): number {
  const found = text.indexOf(character, from);
  return found < 0 ? text.length : found;
}

/** The value of the valid JSON string between two offsets, which include its quotes. */
export function stringAt(text: string, start: number, end: number): string {
  const inside = text.slice(start + 1, end - 1);
  return inside.includes('\\') ? JSON.parse(text.slice(start, end)) : inside;
}
