/**
 * Builds a library's own schema from a description, children first. `builders` has a function for
 * each kind, which gets the built children and then the description. `builders.key` may rename an
 * optional key, and `builders.shared` may wrap a shared schema.
 */
export function translate(schema, builders) {
  if (schema.kind === 'shared') return translateOnce(schema.inner, builders);
  const build = builders[schema.kind];
  if (schema.props) return build(translateProps(schema.props, builders), schema);
  if (schema.inner) return build(translate(schema.inner, builders), schema);
  if (!schema.members) return build(schema);
  const members = schema.members.map((member) => translate(member, builders));
  return build(members, schema);
}

const sharedByBuilders = new WeakMap();

function translateOnce(schema, builders) {
  if (!sharedByBuilders.has(builders)) sharedByBuilders.set(builders, new Map());
  const known = sharedByBuilders.get(builders);
  if (!known.has(schema)) {
    const built = translate(schema, builders);
    known.set(schema, builders.shared?.(built) ?? built);
  }
  return known.get(schema);
}

function translateProps(props, builders) {
  const entries = Object.entries(props).map(([key, schema]) => {
    const built = translate(schema, builders);
    if (!schema.optional) return [key, built];
    return [builders.key?.(key) ?? key, builders.optional(built)];
  });
  // Assigning keys one by one would hand the library a slow dictionary, which no literal is.
  return Object.fromEntries(entries);
}
