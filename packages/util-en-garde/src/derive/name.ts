// Issues quote a codec's name, which must not spell out keys that the wire does not have.
import { fieldsOf } from '../codec/fields.js';
import type { Node } from '../engine/node.js';
import { type Described, isTagged } from '../issues/structure.js';

/** The texts that stand for a node's parts in its name, if that was not given. */
function spellingsOf(node: Node, hasProps: boolean): string[] {
  const { props, types, type, codomain }: Described = node.codec;
  if (hasProps) {
    const wireKeys = new Map(fieldsOf(node).map(({ key, wireKey }) => [key, wireKey]));
    return Object.entries(props!).map(([key, { name }]) => `${wireKeys.get(key) ?? key}: ${name}`);
  }
  const part = codomain ?? type ?? ('inner' in node.shape ? node.shape.inner.codec : undefined);
  return (types ?? (part ? [part] : [])).map(({ name }) => name);
}

/** The name of `source`, with each part that it spells out as that is in `derived`. */
export function derivedName(source: Node, derived: Node): string {
  if (isTagged(source.codec, 'Recursive', 'Lazy')) return source.codec.name;
  const hasProps = [source, derived].every(({ codec }) => (codec as Described).props);
  const after = spellingsOf(derived, hasProps);
  let [done, rest] = ['', source.codec.name];
  spellingsOf(source, hasProps).forEach((before, index) => {
    const start = rest.indexOf(before);
    if (start < 0) return;
    done += rest.slice(0, start) + (after[index] ?? before);
    rest = rest.slice(start + before.length);
  });
  return done + rest;
}
