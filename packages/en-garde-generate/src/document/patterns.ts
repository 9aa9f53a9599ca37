/** An expression, or a range such as `[a-z]`, cut into escapes and single characters. */
const TOKENS = /\\[pPu]\{[^}]*\}|\\k<[^>]*>|\\.|\{\d+(?:,\d*)?\}|./gsu;
const CLASS_ESCAPE = /^\\[dDsSwWpP]/;

/** Escapes and classes of other engines, which JavaScript would take for plain letters. */
const FOREIGN_ESCAPE = /^\\[AaCEeFGHhIiKLlNOoPpQRUVXZz]$|^\\[pP]\{/;
/** `[:alpha:]`, and Java's intersection, as in `[a-z&&[^b]]`. */
const FOREIGN_CLASS = /\[:\^?[a-z]+:\]|&&\[/;

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Rewrites what only the `u` flag forbids: `\_`, `[\w-.]`, and a brace that is just a brace. */
function withStrictEscapes(tokens: readonly string[]): string {
  let isInClass = false;
  const rewritten = tokens.map((token, index) => {
    const wasInClass = isInClass;
    if (token === '[' || token === ']') isInClass = token === '[';
    if (token === '\\-') return wasInClass ? token : '-';
    if (/^\\[^\dA-Za-z^$\\.*+?()[\]{}|/]$/u.test(token)) return token.slice(1);
    if (!wasInClass) return /^[{}\]]$/.test(token) ? `\\${token}` : token;
    const besideClass = [tokens[index - 1], tokens[index + 1]].some((x) => CLASS_ESCAPE.test(x));
    return token === '-' && besideClass ? '\\-' : token;
  });
  return rewritten.join('');
}

/** The expression that a `pattern` means, unless JavaScript cannot run it. */
export function readPattern(source: string): RegExp | undefined {
  const exact = compile(source, 'u');
  if (exact) return exact;
  if (FOREIGN_CLASS.test(source)) return undefined;
  const tokens = source.match(TOKENS) ?? [];
  const repaired = compile(withStrictEscapes(tokens), 'u');
  if (repaired) return repaired;
  return tokens.some((token) => FOREIGN_ESCAPE.test(token)) ? undefined : compile(source, '');
}
