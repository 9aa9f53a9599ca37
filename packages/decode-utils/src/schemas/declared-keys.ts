// The standard's issues do not say who chose a key, so this looks into the schema, by the names
// that zod, valibot and JSON Schema give its parts. A key that is not found counts as the data's.

const FIELDS = 'shape entries properties';
const ENTRIES = 'valueType value element item items type rest catchall additionalProperties';
const WRAPPED = 'innerType wrapped schema type in out left right options pipe anyOf oneOf allOf';

/** A lazy schema may make a new one at each call, without end. */
const MOST_PARTS = 1000;

type Part = Record<string, any>;

/** Makes a test that says of each key on a path whether the schema declares it. */
export function declaredKeysOf(schema: Part): (path: readonly string[]) => boolean[] {
  if (schema['~standard'].vendor === 'en-garde') {
    // A guard shows its structure only in its name.
    const named = new Set(String(schema.name).match(/[^\s{,][^{,:?]*(?=\??: )/g));
    return (path) => path.map((key) => named.has(key) || named.has(JSON.stringify(key)));
  }
  let root: Part[] | undefined;
  return (path) => {
    let level = (root ??= structureOf(schema));
    return path.map((key) => {
      const parts = unwrap(level);
      const fields = membersOf(parts, FIELDS)
        .map((keys) => (typeof keys === 'function' ? keys() : keys))
        .filter((keys) => Object.hasOwn(keys, key));
      level =
        fields.length > 0 ? fields.map((keys) => Object(keys[key])) : membersOf(parts, ENTRIES);
      return fields.length > 0;
    });
  };
}

function structureOf(schema: Part): Part[] {
  const { vendor, jsonSchema } = schema['~standard'];
  if (vendor === 'zod' || vendor === 'valibot') return [schema];
  const document = attempt(() => jsonSchema.input({ target: 'draft-2020-12' }));
  return [document, ...Object.values<Part>(document.$defs ?? {})];
}

/** All that describes the same value as the given parts: through optionals, unions and pipes. */
function unwrap(level: readonly Part[]): Part[] {
  // A Set visits what is added on the way, and each thing once.
  const parts = new Set(level.map(definitionOf));
  for (const part of parts) {
    if (parts.size > MOST_PARTS) break;
    const lazy = typeof part.getter === 'function' ? [attempt(part.getter)] : [];
    for (const inner of [...membersOf([part], WRAPPED), ...lazy]) parts.add(definitionOf(inner));
  }
  return [...parts];
}

function definitionOf(part: Part): Part {
  return part._zod?.def ?? part._def ?? part;
}

function membersOf(parts: readonly Part[], names: string): Part[] {
  return parts
    .flatMap((part) => names.split(' ').flatMap((name) => part[name]))
    .filter((member) => Object(member) === member);
}

/** A schema that cannot describe itself must not spoil the error that is being made. */
function attempt(describe: () => unknown): Part {
  try {
    return Object(describe());
  } catch {
    return {};
  }
}
