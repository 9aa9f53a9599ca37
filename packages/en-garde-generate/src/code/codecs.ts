import { Kind } from '../document/kinds.js';
import { distinctWarnings, type Warning } from '../document/warning.js';
import {
  type Argument,
  type ArrayShape,
  type Leaf,
  type Literal,
  Node,
  type ObjectShape,
  type Rule,
  type UnionShape,
} from '../model/node.js';
import { block, call, list } from './layout.js';
import type { Library } from './library.js';
import { inheritanceOf, type Plan } from './plan.js';
import { acceptsAbsence, addsNull, isAnything, requiredKeys } from './presence.js';
import { docComment, expression, literal, propertyKey, quote, warningComment } from './text.js';

const OWN_LEAVES: Partial<Record<Leaf, string>> = {
  date: 'dateTime',
  integer: 'integer',
  bigint: 'int64',
};

/** Writes the expression for a node's codec. */
export class CodecWriter {
  /** The warnings that have been written as comments. */
  readonly commented: Warning[] = [];
  #pending: Warning[] = [];
  #writesDocs = true;

  constructor(
    private readonly plan: Plan,
    private readonly library: Library,
  ) {}

  /** What `write` gives, and comments for the warnings of the nodes in it, to go above it. */
  withComments(write: () => string, warnings: readonly Warning[] = []): [string, string] {
    const outer = this.#pending;
    this.#pending = [...warnings];
    const code = write();
    const found = distinctWarnings(this.#pending);
    this.commented.push(...found);
    this.#pending = outer;
    return [found.map(warningComment).join(''), code];
  }

  /** The codec of a declaration. Its fields have their descriptions, unless its type has them. */
  definition(node: Node, name: string): string {
    this.#writesDocs = !this.plan.annotated.has(node);
    const isNamed = this.plan.exported.has(node) && !this.plan.cyclic.has(node);
    const code = this.#inline(node, isNamed ? [quote(name)] : []);
    this.#writesDocs = true;
    return code;
  }

  readonly mention = (node: Node): string => this.plan.declared.get(node) ?? this.#inline(node, []);

  #eg(member: string, args?: readonly string[]): string {
    const callee = `${this.library.use('eg')}.${member}`;
    return args ? call(callee, args) : callee;
  }

  #inline(node: Node, name: string[]): string {
    this.#pending.push(...node.warnings);
    if (node.kinds === Kind.Null && node.shape.type === 'never') return this.#eg('null');
    const converts = this.plan.converting.has(node);
    const onWire = node.rules.filter((rule) => converts && rule.readsContent);
    const checks = node.rules.filter((rule) => !onWire.includes(rule)).map(this.#rule);
    const checked = (code: string): string =>
      checks.length > 0 ? call(`${code}.check`, checks) : code;

    const structure = this.#structure(node, name);
    // The checks of a date are on its text.
    const isDate = node.shape.type === 'date' && checks.length > 0;
    let code = isDate ? `${checked(this.#eg('string'))}.pipe(${structure})` : checked(structure);
    if (onWire.length > 0) code = this.#withWireChecks(node, code, onWire);
    return addsNull(node) ? `${code}.nullable` : code;
  }

  #withWireChecks(node: Node, code: string, rules: readonly Rule[]): string {
    const isUnique = ({ name }: Rule): boolean => name === 'unique';
    const needsDigits = this.plan.withBigint.has(node) && rules.some(isUnique);
    const inner = needsDigits ? call(this.library.use('withUniqueItems'), [code]) : code;
    const checks = rules
      .filter((rule) => !(needsDigits && isUnique(rule)))
      .map((rule) => this.#rule(isUnique(rule) ? { name: 'uniqueOnWire', args: [] } : rule));
    return checks.length > 0 ? call(this.library.use('withWireChecks'), [inner, ...checks]) : inner;
  }

  #structure(node: Node, name: string[]): string {
    const { shape } = node;
    switch (shape.type) {
      case 'alias':
        return this.mention(shape.target);
      case 'literals':
        return this.#literals(shape.values);
      case 'array':
        return this.#array(shape);
      case 'object':
        return this.#object(shape, name);
      case 'union':
        return this.#union(node, shape, name);
      case 'intersection':
        return this.#eg('intersection', [list('[', shape.members.map(this.mention), ']'), ...name]);
      case 'safeInteger':
        return this.#eg('int');
      default: {
        const own = OWN_LEAVES[shape.type];
        return own ? this.library.use(own) : this.#eg(shape.type);
      }
    }
  }

  #literals(values: readonly Literal[]): string {
    return this.#eg(values.length > 1 ? 'literals' : 'literal', values.map(literal));
  }

  /** A field or a position, which must or need not be there. */
  #slot(node: Node, isRequired: boolean): string {
    if (isAnything(node) && !this.plan.declared.has(node)) {
      this.#pending.push(...node.warnings);
      return isRequired ? this.library.use('anyValue') : this.#eg('unknown');
    }
    const code = this.mention(node);
    if (!isRequired) return `${code}.optional`;
    if (!acceptsAbsence(node)) return code;
    return this.#eg('intersection', [list('[', [code, this.library.use('anyValue')], ']')]);
  }

  #array({ prefix, required, rest }: ArrayShape): string {
    if (prefix.length === 0) return this.#eg('array', [this.mention(rest)]);
    const items = prefix.map((item, index) => this.#slot(item, index < required));
    return this.#eg('tupleWithRest', [list('[', items, ']'), this.mention(rest)]);
  }

  #object(shape: ObjectShape, name: string[]): string {
    const { keys, rest } = shape;
    const isClosed = rest?.kinds === 0;
    if (shape.fields.size === 0 && !isClosed) {
      const value = rest ? this.mention(rest) : this.#eg('unknown');
      if (keys) return this.#eg('strictRecord', [this.mention(keys), value]);
      return this.#eg('record', [this.#eg('string'), value]);
    }
    const { bases, fields } = inheritanceOf(shape, this.plan.cyclic);
    const entries = fields.map(([key, field]) => {
      const [comments, code] = this.withComments(() => this.#slot(field.node, field.isRequired));
      return `${comments}${this.#writesDocs ? docComment(field) : ''}${propertyKey(key)}: ${code}`;
    });
    const isShort = entries.length === 1 && entries[0].length < 40;
    const props = (isShort ? list : block)('{', entries, '}');
    if (rest && !isClosed) return this.#eg('objectWithRest', [props, this.mention(rest), ...name]);

    const parts = [...bases.map(this.mention), ...(entries.length > 0 ? [props] : [])];
    const open =
      bases.length === 0
        ? this.#eg('object', [props, ...name])
        : parts.reduce((base, more, index) =>
            this.#eg('extend', [base, more, ...(index === parts.length - 1 ? name : [])]),
          );
    return isClosed ? this.#eg('exactStrict', [open]) : open;
  }

  #union(node: Node, { members, tag, isExclusive }: UnionShape, name: string[]): string {
    const values = members.map((member) => this.#plainLiterals(member));
    if (members.length > 1 && !isExclusive && !values.includes(undefined)) {
      return this.#literals([...new Set(values.flatMap((some) => some!))]);
    }
    const codes = members.map(this.mention);
    const distinct = isExclusive ? codes : [...new Set(codes)];
    if (distinct.length === 1) return distinct[0];
    const all = list('[', distinct, ']');
    if (tag !== undefined) return this.#eg('taggedUnion', [quote(tag), all, ...name]);
    if (!isExclusive) return this.#eg('union', [all, ...name]);

    const options = name.map((text) => `name: ${text}`);
    // In a cycle, asking a member again means walking all that is below it again.
    if (this.plan.cyclic.has(node))
      options.push(`required: ${this.#argument(members.map(requiredKeys))}`);
    const oneOf = this.library.use(this.plan.converting.has(node) ? 'oneOfOnWire' : 'oneOf');
    return call(oneOf, [all, ...(options.length > 0 ? [list('{', options, '}')] : [])]);
  }

  #plainLiterals(node: Node): readonly Literal[] | undefined {
    const { shape, rules, warnings } = node;
    const isPlain =
      rules.length + warnings.length === 0 && !addsNull(node) && !this.plan.declared.has(node);
    return isPlain && shape.type === 'literals' ? shape.values : undefined;
  }

  readonly #rule = ({ name, args }: Rule): string =>
    args ? call(this.library.use(name), args.map(this.#argument)) : this.library.use(name);

  readonly #argument = (argument: Argument): string => {
    if (argument instanceof Node) return this.mention(argument);
    if (argument instanceof RegExp) return expression(argument);
    if (typeof argument !== 'object' || argument === null) return literal(argument);
    if (Array.isArray(argument)) return list('[', argument.map(this.#argument), ']');
    const entries = Object.entries(argument);
    return list(
      '{',
      entries.map(([key, item]) => `${propertyKey(key)}: ${this.#argument(item)}`),
      '}',
    );
  };
}
