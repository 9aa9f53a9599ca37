import { exportsOf } from './code/exports.js';
import { writeModule } from './code/module.js';
import { readDocument } from './document/document.js';
import type { Warning } from './document/warning.js';
import { modelOf } from './model/model.js';
import { type GenerateOptions, requireOptions } from './options.js';
import { select } from './selection.js';

/**
 * What `generate` returns.
 *
 * @example
 * const { code, warnings, exports }: Generated = generate({ type: 'string' }, { name: 'Id' });
 */
export interface Generated {
  /** One TypeScript module. */
  readonly code: string;
  /** What the code does not enforce. Each is also a comment in it. */
  readonly warnings: Warning[];
  /** From a schema's pointer, such as `#/components/schemas/Pet`, to the name of its export. */
  readonly exports: Record<string, string>;
}

/**
 * Writes codecs for a parsed OpenAPI document or JSON Schema. A rule that it cannot enforce gives
 * a warning, and the codec errs toward accepting. It throws if the document is of neither kind.
 *
 * @example
 * const schema = { type: 'object', properties: { name: { type: 'string' } } };
 * const { code, warnings } = generate(schema, { name: 'Person' });
 */
export function generate(document: unknown, options: GenerateOptions = {}): Generated {
  requireOptions(options);
  const read = readDocument(document);
  const names = exportsOf(read, options.name);
  const selection = options.only ? select(read, names, options.only) : read;
  const model = modelOf(read, selection, options);
  const code = writeModule(model, names, options.importFrom ?? 'util-en-garde');

  const exports: Record<string, string> = {};
  for (const { place } of model.named) exports[place.pointer] = names.schemas.get(place)!;
  for (const { operation } of model.operations) {
    const [schema] = operation.request?.schemas ?? [];
    if (schema) exports[schema.pointer] ??= `${names.operations.get(operation)}RequestBody`;
  }
  return { code, warnings: model.warnings, exports };
}
