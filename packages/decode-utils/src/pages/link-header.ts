export interface Link {
  /** As it was written, so perhaps relative. */
  readonly target: string;
  /** In lower case. */
  readonly relations: readonly string[];
  /** What the link is from, where that is not the response itself. */
  readonly anchor: string | undefined;
}

const TARGET = /[\s,]*<([^<>]*)>/y;
const PARAMETER = /\s*;\s*([^\s=;,<]*)\s*(?:=\s*(?:"((?:[^"\\]|\\[^])*)"|([^";,<]*)))?/y;
const LINK_END = /\s*(?:,|$)/y;
/** Up to a comma that is neither in angle brackets nor in quotes. */
const ANYTHING = /[\s,]*(?:<[^<>]*>|"(?:[^"\\]|\\[^])*"|[^,])*/y;

/** Parses a `Link` header by RFC 8288. What is not a link is set aside, as `unreadable`. */
export function parseLinks(header: string): { links: Link[]; unreadable: string } {
  const links: Link[] = [];
  let unreadable = '';
  let at = 0;

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(header);
    if (found) at = pattern.lastIndex;
    return found;
  }

  while (at < header.length) {
    const start = at;
    const target = match(TARGET)?.[1].trim();
    const parameters = new Map<string, string>();
    for (let found; target !== undefined && (found = match(PARAMETER));) {
      const [, name, quoted, bare = ''] = found;
      // Of a repeated parameter, the first counts.
      if (parameters.has(name.toLowerCase())) continue;
      parameters.set(name.toLowerCase(), quoted?.replace(/\\([^])/g, '$1') ?? bare.trim());
    }
    if (target !== undefined && match(LINK_END)) {
      const relations = parameters.get('rel')?.toLowerCase().split(/\s+/) ?? [];
      links.push({ target, relations, anchor: parameters.get('anchor') });
    } else {
      at = start;
      unreadable += match(ANYTHING)![0];
    }
  }
  return { links, unreadable };
}
