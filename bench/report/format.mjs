const digits = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

export function duration(nanoseconds) {
  if (nanoseconds < 1000) return `${digits(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${digits(nanoseconds / 1e3)} µs` : `${digits(nanoseconds / 1e6)} ms`;
}

export const count = (value) => value.toLocaleString('en-US');
export const ratio = (value) => `${value.toFixed(2)}×`;

export function size(bytes) {
  if (bytes < 1000) return `${bytes.toFixed(0)} B`;
  return bytes < 1e6 ? `${digits(bytes / 1e3)} kB` : `${digits(bytes / 1e6)} MB`;
}

/** A Markdown table, padded so that it reads in a terminal and the formatter leaves it alone. */
export function table(header, rows) {
  const widths = header.map((_, at) => Math.max(3, ...[header, ...rows].map((r) => r[at].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  return [header, rule, ...rows].map(line).join('\n');
}
