import { Char } from './characters.js';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets, given in rising order, into lines and columns in one pass over the text. */
export function lineCounter(text: string): (offset: number) => Position {
  let at = 0;
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (
        code === Char.LineFeed ||
        (code === Char.Return && text.charCodeAt(at + 1) !== Char.LineFeed)
      ) {
        line++;
        lineStart = at + 1;
      }
    }
    return { line, column: offset - lineStart + 1 };
  };
}
