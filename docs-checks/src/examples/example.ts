/** A piece of TypeScript that a user is shown. Each is a module of its own. */
export interface Example {
  path: string;
  /** Where the first line of `code` stands in `path`. */
  line: number;
  code: string;
  runs: boolean;
  /** What the example is said to print. */
  output?: { line: number; text: string };
}

/** The code on the lines that it has in its page, so that every tool reports the page's lines. */
export function placed({ line, code }: Example): string {
  return `${'\n'.repeat(line - 1)}${code}\nexport {};\n`;
}
