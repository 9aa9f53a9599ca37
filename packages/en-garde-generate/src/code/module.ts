import { distinctWarnings } from '../document/warning.js';
import type { Model, OperationNodes } from '../model/model.js';
import { type Described, type Node, operandsOf } from '../model/node.js';
import { CodecWriter } from './codecs.js';
import type { Exports } from './exports.js';
import { block, call } from './layout.js';
import { Library } from './library.js';
import { capitalized } from './names.js';
import { type Plan, planOf, type Root } from './plan.js';
import { docComment, quote, warningComment } from './text.js';
import { spaced, TypeWriter } from './types.js';

const HEADER = '// Written by en-garde-generate. Running it again replaces this file.\n';

function rootsOf({ named, operations }: Model, exports: Exports): (Root & Partial<Described>)[] {
  return [
    ...named.map((one) => ({ ...one, name: exports.schemas.get(one.place)!, isExported: true })),
    ...operations.flatMap(({ operation, request, responses }) => {
      const stem = exports.operations.get(operation)!;
      const description = operation.request?.description ?? '';
      return [
        ...(request
          ? [{ node: request, name: `${stem}RequestBody`, isExported: true, description }]
          : []),
        ...responses.map(({ node, status }) => {
          const name = `${stem}Response${capitalized(status)}`;
          return { node, name, isExported: false };
        }),
      ];
    }),
  ];
}

class ModuleWriter {
  readonly library = new Library();
  readonly codecs: CodecWriter;
  readonly #decoded: TypeWriter;
  readonly #encoded: TypeWriter;
  readonly #encodedNames = new Map<Node, string>();

  constructor(
    private readonly plan: Plan,
    private readonly exports: Exports,
  ) {
    const { declared, annotated, exported, converting } = plan;
    for (const node of annotated) {
      if (!converting.has(node)) continue;
      this.#encodedNames.set(node, exports.names.claim(`${declared.get(node)}Encoded`));
    }
    const decodedName = (node: Node): string | undefined =>
      annotated.has(node) || exported.has(node) ? declared.get(node) : undefined;
    this.codecs = new CodecWriter(plan, this.library);
    this.#decoded = new TypeWriter(plan, this.library, 'decoded', decodedName);
    this.#encoded = new TypeWriter(plan, this.library, 'encoded', (node) =>
      converting.has(node) ? this.#encodedNames.get(node) : decodedName(node),
    );
  }

  declaration(
    node: Node,
    name: string,
    { description = '', isDeprecated = false }: Partial<Described>,
  ): string {
    const { exported, annotated, cyclic } = this.plan;
    const prefix = exported.has(node) ? 'export ' : '';
    const doc = docComment({ description, isDeprecated });
    const [comments, codec] = this.codecs.withComments(() => this.codecs.definition(node, name));
    if (!annotated.has(node)) {
      const constant = `${comments}${doc}${prefix}const ${name} = ${codec};`;
      if (!exported.has(node)) return constant;
      return `${constant}\nexport type ${name} = ${this.library.use('TypeFromCodec')}<typeof ${name}>;`;
    }
    const encoded = this.#encodedNames.get(node);
    const sides = encoded ? `${name}, ${encoded}` : name;
    const type = `${this.library.use('Codec')}<${this.library.use('t')}.Type<${sides}>>`;
    const value = cyclic.has(node)
      ? call(`${this.library.use('eg')}.lazy`, [`() => ${codec}`, quote(name)])
      : call(`new ${type}`, [codec]);
    return [
      `${doc}${spaced(`${prefix}type ${name} =`, this.#decoded.definition(node))};`,
      ...(encoded
        ? [`${spaced(`${prefix}type ${encoded} =`, this.#encoded.definition(node))};`]
        : []),
      `${comments}${doc}${prefix}const ${name}${cyclic.has(node) ? `: ${type}` : ''} = ${value};`,
    ].join('\n');
  }

  responses({ operation, responses }: OperationNodes): string {
    const mapOf = (isRange: boolean): string => {
      const chosen = responses.filter(({ status }) => status.endsWith('XX') === isRange);
      const entries = chosen.map(({ node, status, description }) => {
        const [comments, code] = this.codecs.withComments(() => this.codecs.mention(node));
        return `${comments}${docComment({ description })}${isRange ? quote(status) : status}: ${code}`;
      });
      return block('{', entries, '}');
    };
    const hasRanges = responses.some(({ status }) => status.endsWith('XX'));
    const [comments, map] = this.codecs.withComments(
      () =>
        hasRanges
          ? call(this.library.use('withRanges'), [mapOf(false), mapOf(true)])
          : mapOf(false),
      operation.warnings,
    );
    const { method, path, description, isDeprecated } = operation;
    const summary = [`${method.toUpperCase()} ${path}`, description].filter(Boolean).join('\n\n');
    const name = `${this.exports.operations.get(operation)}Responses`;
    return `${comments}${docComment({ description: summary, isDeprecated })}export const ${name} = ${map};`;
  }
}

/** Whether a check may be asked about a value while it is at work on one around it. */
const hasRecursiveChecks = ({ cyclic }: Plan): boolean =>
  [...cyclic].some(
    ({ shape, rules }) =>
      (shape.type === 'union' && shape.isExclusive) ||
      rules.flatMap(operandsOf).some((operand) => cyclic.has(operand)),
  );

export function writeModule(model: Model, exports: Exports, importFrom: string): string {
  const roots = rootsOf(model, exports);
  const plan = planOf(roots, exports.names);
  const writer = new ModuleWriter(plan, exports);
  const docs = new Map(roots.map((root) => [root.node, root]));
  const body = [
    ...[...plan.declared].map(([node, name]) =>
      writer.declaration(node, name, docs.get(node) ?? {}),
    ),
    ...model.operations.map((operation) => writer.responses(operation)),
  ];

  // What has no code of its own to stand above goes at the top.
  const commented = distinctWarnings(writer.codecs.commented);
  const others = distinctWarnings([...commented, ...model.warnings]).slice(commented.length);
  const header = HEADER + others.map(warningComment).join('');
  const prelude = writer.library.write(importFrom, hasRecursiveChecks(plan));
  return `${header}${[...prelude, ...body].join('\n\n')}\n`;
}
