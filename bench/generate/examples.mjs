// Compares generated codecs with Ajv on the examples that an OpenAPI 3.0 document gives.
import Ajv from 'ajv';

const escape = (key) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** Ajv takes `nullable` only beside a `type`, and not beside an `enum`, so it is spelled out. */
function withoutNullable(value) {
  if (Array.isArray(value)) return value.map(withoutNullable);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(
    ([key, item]) => key !== 'nullable' || Object(item) === item,
  );
  const copy = Object.fromEntries(entries.map(([key, item]) => [key, withoutNullable(item)]));
  return value.nullable === true ? { anyOf: [copy, { type: 'null' }] } : copy;
}

/** Each example of a JSON body, with its schema's pointer and the name of its operation. */
function* examplesOf(document) {
  const follow = (value, pointer) =>
    value?.$ref
      ? [
          value.$ref
            .split('/')
            .slice(1)
            .reduce((at, key) => at[key], document),
          value.$ref,
        ]
      : [value, pointer];
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [method, { operationId, requestBody, responses }] of Object.entries(item)) {
      const at = `#/paths/${escape(path)}/${method}`;
      for (const [status, holder] of [
        ['request', requestBody],
        ...Object.entries(responses ?? {}),
      ]) {
        const place = status === 'request' ? `${at}/requestBody` : `${at}/responses/${status}`;
        const [body, pointer] = follow(holder, place);
        const media = body?.content?.['application/json'];
        if (!media?.schema || status === 'default') continue;
        for (const example of Object.values(media.examples ?? {})) {
          const schema = `${pointer}/content/application~1json/schema`;
          const isObject =
            'properties' in media.schema && !media.schema.type && !media.schema.nullable;
          yield { operationId, status, schema, isObject, value: follow(example)[0].value };
        }
      }
    }
  }
}

/** `module` must have been generated with `dates: 'string'`, since Ajv is given no formats. */
export function compareWithAjv(document, module) {
  const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
  const { paths, components } = document;
  ajv.addSchema(
    withoutNullable({ paths, components: { ...components, examples: {} } }),
    'document',
  );
  const counts = { examples: 0, invalid: 0, disagreements: [] };
  for (const { operationId, status, schema, isObject, value } of examplesOf(document)) {
    const stem = operationId.replace(/[^a-z\d]+(.)/gi, (_, letter) => letter.toUpperCase());
    const codec =
      status === 'request' ? module[`${stem}RequestBody`] : module[`${stem}Responses`][status];
    // In OpenAPI we take `properties` without a `type` for an object, and Ajv has to be told.
    const isValid = ajv.validate(
      { $ref: `document${schema}`, ...(isObject && { type: 'object' }) },
      value,
    );
    counts.examples++;
    if (!isValid) counts.invalid++;
    if (codec.safeDecode(value).success === isValid) continue;
    counts.disagreements.push(
      `${operationId} ${status}: Ajv ${isValid ? 'accepts' : 'refuses'} it`,
    );
  }
  return counts;
}
