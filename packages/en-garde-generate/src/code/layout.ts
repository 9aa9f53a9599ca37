/** Code is written from the inside out, so this leaves room for what will stand before it. */
const WIDTH = 72;

export const indent = (code: string): string => `  ${code.replace(/\n(?!\n)/g, '\n  ')}`;

export const fitsOnLine = (code: string): boolean => code.length <= WIDTH && !code.includes('\n');

/** Entries between brackets, one to a line. */
export function block(open: string, entries: readonly string[], close: string, end = ','): string {
  if (entries.length === 0) return open + close;
  return `${open}\n${indent(entries.map((entry) => entry + end).join('\n'))}\n${close}`;
}

/** Entries between brackets, on one line if they fit. */
export function list(open: string, entries: readonly string[], close: string): string {
  const line = entries.join(', ');
  if (!fitsOnLine(line)) return block(open, entries, close);
  return open === '{' && line ? `{ ${line} }` : open + line + close;
}

/** A call. One argument of several lines keeps its brackets next to the call's. */
export function call(callee: string, args: readonly string[]): string {
  const long = args.filter((argument) => !fitsOnLine(argument));
  const isHugged = long.length === 1 && long[0].includes('\n');
  return isHugged ? `${callee}(${args.join(', ')})` : list(`${callee}(`, args, ')');
}
