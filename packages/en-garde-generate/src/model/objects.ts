import { Kind } from '../document/kinds.js';
import type { Schema } from '../document/schema.js';
import { conjunctionOf, every, isBlank, outlineOf } from './conjunction.js';
import type { Task } from './context.js';
import { branchesOf, evaluatesAll, unevaluatedRule, warnOfUnevaluated } from './evaluated.js';
import { type Field, kindsOfNodes, Node, type Rule } from './node.js';
import { countRules, tightest } from './scalars.js';

/** One schema's say on each key. A name or a pattern without a schema only keeps `rest` away. */
interface Layer {
  readonly properties: ReadonlyMap<string, Schema | undefined>;
  readonly patterns: readonly (readonly [RegExp, Schema | undefined])[];
  readonly rest: Schema | undefined;
}

const declaredKeys = (schemas: readonly Schema[]): string[] =>
  every(schemas, 'properties').flatMap((properties) => [...properties.keys()]);

const declaredPatterns = (schemas: readonly Schema[]): RegExp[] =>
  every(schemas, 'patternProperties').flatMap((entries) => entries.map(([pattern]) => pattern));

const saysSomething = (schema: Schema | undefined): schema is Schema =>
  schema !== undefined && !isBlank(schema);

function addUnevaluated(task: Task, owner: Schema, layers: Layer[], rules: Rule[]): void {
  const { node, context } = task;
  const keyword = 'unevaluatedProperties';
  const branches = branchesOf(owner, context);
  if (!branches) return warnOfUnevaluated(node, owner, keyword);
  if (evaluatesAll(branches[0], owner, keyword)) return;
  const evaluating = branches.flatMap((branch) => {
    const { schemas } = branch;
    const keys = evaluatesAll(branch, owner, keyword)
      ? [/^/u]
      : [...new Set(declaredKeys(schemas)), ...declaredPatterns(schemas)];
    return keys.length > 0 ? [[branch, { keys }] as const] : [];
  });
  if (evaluating.every(([branch]) => branch === branches[0])) {
    const { schemas } = branches[0];
    layers.push({
      properties: new Map(declaredKeys(schemas).map((key) => [key, undefined])),
      patterns: declaredPatterns(schemas).map((pattern) => [pattern, undefined]),
      rest: owner.keywords[keyword],
    });
  } else rules.push(unevaluatedRule(owner, keyword, evaluating, context));
}

function schemasAt({ properties, patterns, rest }: Layer, key: string): Schema[] {
  const found = patterns.filter(([pattern]) => pattern.test(key)).map(([, schema]) => schema);
  if (properties.has(key)) found.unshift(properties.get(key));
  return (found.length > 0 ? found : [rest]).filter((schema) => schema !== undefined);
}

function fieldsOf({ schemas, context }: Task, layers: readonly Layer[]): Map<string, Field> {
  const required = new Set(every(schemas, 'required').flat());
  const fields = new Map<string, Field>();
  for (const key of new Set([...declaredKeys(schemas), ...required])) {
    const own = layers.flatMap((layer) => schemasAt(layer, key));
    const { written } = outlineOf(own);
    const isRequired = required.has(key);
    fields.set(key, {
      node: context.nodeFor(own),
      isRequired,
      onlyIn: isRequired ? conjunctionOf(own).findLast(({ onlyIn }) => onlyIn)?.onlyIn : undefined,
      description: written.findLast(({ description }) => description)?.description ?? '',
      isDeprecated: written.some(({ isDeprecated }) => isDeprecated),
    });
  }
  return fields;
}

/** The node for the keys that are not fields, and the checks for what that leaves open. */
function restOf(
  task: Task,
  layers: readonly Layer[],
  fields: string[],
): [Node | undefined, Rule[]] {
  const { node, context } = task;
  const patterned = layers.filter(({ patterns }) => patterns.length > 0);
  const common = layers.flatMap(({ patterns, rest }) =>
    patterns.length === 0 && saysSomething(rest) ? rest : [],
  );
  const [only] = patterned;
  const isOnePattern = patterned.length === 1 && only.patterns.length === 1;
  if (isOnePattern && only.rest?.kinds === 0 && !only.rest.isNullable && fields.length === 0) {
    const [[pattern, schema]] = only.patterns;
    const keys = new Node(node.pointer, Kind.String, { type: 'string' }, [
      { name: 'pattern', args: [pattern] },
    ]);
    return [
      context.nodeFor([...common, ...(schema ? [schema] : [])]),
      [{ name: 'propertyNames', args: [keys] }],
    ];
  }

  const rules: Rule[] = [];
  for (const { patterns, rest } of patterned) {
    for (const [pattern, schema] of patterns) {
      if (!saysSomething(schema)) continue;
      const args = [pattern, context.nodeFor([schema])];
      rules.push({ name: 'patternProperties', args, readsContent: true });
    }
    if (!saysSomething(rest)) continue;
    const args = [context.nodeFor([rest]), [...fields, ...patterns.map(([pattern]) => pattern)]];
    rules.push({ name: 'additionalProperties', args, readsContent: true });
  }
  if (common.length > 0) return [context.nodeFor(common), rules];

  // If one layer has a schema for every key, their union gives the values a type.
  const whole = patterned.find(({ patterns, rest }) =>
    [rest, ...patterns.map(([, one]) => one)].every(saysSomething),
  );
  if (!whole) return [undefined, rules];
  const members = [...whole.patterns.map(([, schema]) => schema!), whole.rest!]
    .map((schema) => context.nodeFor([schema]))
    .filter(({ kinds }) => kinds !== 0);
  const kinds = kindsOfNodes(members);
  if (members.length > 1) return [new Node(node.pointer, kinds, { type: 'union', members }), rules];
  return [members[0], rules];
}

function keyRules({ schemas, context }: Task): Rule[] {
  const counts = [tightest(schemas, 'minProperties'), tightest(schemas, 'maxProperties')];
  const names = every(schemas, 'propertyNames');
  return [
    ...countRules(counts, ['minProperties', 'maxProperties']),
    ...names.map((one) => ({
      name: 'propertyNames',
      args: [context.operandFor(one, Kind.String)],
    })),
    ...every(schemas, 'dependentRequired')
      .flat()
      .map((args) => ({ name: 'dependentRequired', args })),
    ...every(schemas, 'dependentSchemas')
      .flat()
      .map(([key, schema]) => {
        const whole = context.operandFor(schema, Kind.Object);
        return {
          name: 'dependentSchema',
          args: [key, whole],
          inPlace: [whole],
          readsContent: true,
        };
      }),
  ];
}

export function objectNode(task: Task): Node {
  const { node, schemas, targets, context } = task;
  const layers = schemas.map<Layer>(({ keywords }) => ({
    properties: keywords.properties ?? new Map(),
    patterns: keywords.patternProperties ?? [],
    rest: keywords.additionalProperties,
  }));
  const rules = keyRules(task);
  for (const schema of schemas) {
    if (schema.keywords.unevaluatedProperties) addUnevaluated(task, schema, layers, rules);
  }
  const fields = fieldsOf(task, layers);
  const [rest, restRules] = restOf(task, layers, [...fields.keys()]);
  const bases = targets.map((target) => context.baseFor(target));
  const shape = { type: 'object', fields, rest, bases } as const;
  return new Node(node.pointer, Kind.Object, shape, [...restRules, ...rules]);
}
