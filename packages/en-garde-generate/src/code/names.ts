import { LIBRARY_NAMES } from './library.js';

/** What cannot name both a constant and a type in a module. */
const KEYWORDS =
  `any arguments as await bigint boolean break case catch class const continue debugger
  default delete do else enum eval export exports extends false finally for function globalThis if
  implements import in infer instanceof interface intrinsic key keyof let module NaN never new null
  number object package private protected public readonly require return static string super switch
  symbol this throw true try type typeof undefined unique unknown var void while with yield
  __esModule __proto__`.split(/\s+/);

const RESERVED = new Set([...KEYWORDS, ...LIBRARY_NAMES]);

// Letters beyond the first plane are too new for some compilers.
const wordsOf = (text: string): string[] =>
  text
    .replace(/[\u{10000}-\u{10ffff}]/gu, ' ')
    .match(/(?:(?=[\p{L}\p{M}\p{Nd}])\p{ID_Continue})+/gu) ?? [];

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

const startable = (name: string): string => (/^(?!\p{ID_Start})./u.test(name) ? `_${name}` : name);

/** The words of a text, each with a capital, to go at the end of a name. */
export function capitalized(text: string): string {
  return wordsOf(text)
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('');
}

export function pascalCase(text: string): string {
  return startable(capitalized(text)) || 'Schema';
}

export function camelCase(text: string): string {
  const isShouted = text === text.toUpperCase();
  const name = capitalized(isShouted ? text.toLowerCase() : text);
  // An acronym at the start goes down whole: `HTTPGet` is `httpGet`.
  return startable(name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}|\P{L}|$)|^./u, (s) => s.toLowerCase()));
}

/** Gives out the names of a module, each once. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #tried = new Map<string, number>();

  /** A stem that is free with each of the suffixes: the wanted one, or else that with a number. */
  claim(wanted: string, suffixes: readonly string[] = ['']): string {
    const stem = RESERVED.has(wanted + suffixes[0]) ? `${wanted}Schema` : wanted;
    const isTaken = (name: string): boolean => this.#taken.has(name) || RESERVED.has(name);
    const key = `${stem} ${suffixes[0]}`;
    for (let count = this.#tried.get(key) ?? 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${/\d$/.test(stem) ? '_' : ''}${count}`;
      if (suffixes.some((suffix) => isTaken(name + suffix))) continue;
      for (const suffix of suffixes) this.#taken.add(name + suffix);
      this.#tried.set(key, count);
      return name;
    }
  }
}
