// The only ways in which a document's text enters the code.
import type { Warning } from '../document/warning.js';
import type { Described } from '../model/node.js';

/** What would end a line, or hide or reorder text for a reader, or not survive being saved. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The text on one line, with nothing in it that a terminal or an editor would act on. */
export function printable(text: string): string {
  return text.replace(UNSAFE, unicodeEscape);
}

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => {
      return found === "'" ? "\\'" : found === '\\"' ? '"' : found;
    });
  return `'${printable(escaped)}'`;
}

export function literal(value: string | number | bigint | boolean | null): string {
  return typeof value === 'string'
    ? quote(value)
    : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
}

/** A key of a type. In a value, use `propertyKey`. */
export function typeKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

export function propertyKey(key: string): string {
  // Written plainly, even in quotes, it would set the prototype.
  return key === '__proto__' ? `['__proto__']` : typeKey(key);
}

export function expression({ source, flags }: RegExp): string {
  // TypeScript checks a literal, and refuses more than JavaScript does, or does for some targets.
  const isPlain = flags === 'u' && !/[^ -~]|\\[1-9kpP]|\(\?[^:=!]/.test(source);
  if (isPlain) return `/${source}/u`;
  return `new RegExp(${quote(source)}${flags && `, ${quote(flags)}`})`;
}

export function docComment({ description, isDeprecated }: Described): string {
  if (!description && !isDeprecated) return '';
  const lines = (description ? description.split(/\r\n|[\r\n\u2028\u2029]/) : []).map((line) =>
    printable(line.replaceAll('\t', '  ').trimEnd())
      .replaceAll('*/', '*\\/')
      // At the start of a line, TypeScript would obey `@ts-expect-error` or `@deprecated`.
      .replace(/^([\s*/]*)@/, '$1\\@'),
  );
  if (isDeprecated) lines.push('@deprecated');
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => (line ? ` * ${line}\n` : ' *\n')).join('')} */\n`;
}

export function warningComment({ pointer, message }: Warning): string {
  return `// ${printable(`Warning: ${message} (${pointer})`)}\n`;
}
