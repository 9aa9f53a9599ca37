// A screen holds only for values that a node accepts unchanged. It keeps no state and explains
// nothing, so it is the quickest way through for valid input. Any doubt is left to the runner.
import { hasRequired } from '../interpreter/screening.js';
import { planUnion } from '../interpreter/unions.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { isUnopened } from '../properties.js';
import { Direction } from '../run.js';
import {
  anyOf,
  declarePollutionTest,
  isLeafValue,
  isOfKind,
  leavesOf,
  onlyKeysTest,
} from './conditions.js';
import { type Branch, dispatch } from './dispatch.js';
import { isScreenable, isTold } from './screenable.js';
import { Source } from './source.js';

type Screen = (value: unknown) => boolean;

const screens = new WeakMap<Node, Screen>();

export function screenOf(node: Node): Screen | undefined {
  if (isScreenable(node) && !screens.has(node)) screens.set(node, new ScreenWriter().finish(node));
  return screens.get(node);
}

// Children are written out in place until a function has this many tests, and called after that.
const MOST_TESTS = 160;

class ScreenWriter {
  readonly #source = new Source();
  readonly #keys: string[] = [];
  readonly #declarations: string[] = [];
  #variables = 0;

  finish(node: Node): Screen {
    const body = this.#write(node, 'value');
    const declarations = [...this.#declarations, declarePollutionTest(this.#source, this.#keys)];
    // A getter that throws is the runner's to report.
    return this.#source.finish(
      `if (isPolluted()) return false;
      try { ${body} return true; } catch { return false; }`,
      declarations.join('\n'),
    );
  }

  /** An expression that holds when the variable's value passes. */
  #test(node: Node, name: string): string {
    const leaves = leavesOf(node);
    return leaves
      ? isLeafValue(this.#source, node.passing, leaves, name)
      : `${this.#source.refer(screenOf(node))}(${name})`;
  }

  /** Statements that return `false` unless the expression's value passes, or is of `allowed` kinds. */
  #child(node: Node, expression: string, allowed = Kind.None): string {
    if (node.passing === Kind.All) return '';
    const name = `v${this.#variables++}`;
    const isLarge = this.#variables > MOST_TESTS;
    const code = isLarge ? unless(this.#test(node, name)) : this.#write(node, name);
    return `{ const ${name} = ${expression}; ${allowed ? `if (!${isOfKind(allowed, name)}) { ${code} }` : code} }\n`;
  }

  #write(node: Node, name: string): string {
    const source = this.#source;
    const { shape } = node;
    const isObject = unless(isOfKind(Kind.Object, name));
    const isOpened = (): string => `if (${source.refer(isUnopened)}(${name})) return false;`;
    if (leavesOf(node)) return unless(this.#test(node, name));
    switch (shape.type) {
      case 'object': {
        const fields = shape.fields.map(({ key, node: field }) => {
          this.#keys.push(key);
          return this.#child(
            field,
            `${name}[${source.literal(key)}]`,
            shape.partial ? Kind.Undefined : Kind.None,
          );
        });
        return `${isObject} ${hasRequired(shape) ? '' : isOpened()} ${fields.join('')}`;
      }
      case 'exact': {
        const test = `hasOnlyKeys${this.#declarations.length}`;
        this.#declarations.push(`const ${test} = ${onlyKeysTest(source, shape.keys)};`);
        return `${this.#write(shape.inner, name)} ${unless(`${test}(${name})`)}`;
      }
      case 'record':
        return `${isObject} ${isOpened()} for (const key in ${name}) { ${this.#child(shape.item, `${name}[key]`)} }`;
      case 'array':
        return this.#items([], shape.item, name);
      case 'tuple':
        return this.#items(shape.items, shape.rest, name);
      case 'union':
        return this.#union(node as Node<'union'>, name);
      case 'intersection':
        return shape.members.map((member) => this.#write(member, name)).join('\n');
      case 'check':
        return (
          this.#write(shape.inner, name) +
          shape.checks
            .map((check) => unless(`(${source.refer(check)}(${name}) === undefined)`))
            .join('')
        );
      case 'annotated':
        return this.#write(shape.inner, name);
      default:
        return 'return false;';
    }
  }

  #items(items: readonly Node[], rest: Node | undefined, name: string): string {
    const index = `i${this.#variables++}`;
    const fixed = items.map((item, position) => this.#child(item, `${name}[${position}]`)).join('');
    const others = rest
      ? `for (let ${index} = ${items.length}; ${index} < ${name}.length; ${index}++) { ${this.#child(rest, `${name}[${index}]`)} }`
      : `if (${name}.length > ${items.length}) return false;`;
    return `${unless(`isArray(${name})`)} ${fixed} ${others}`;
  }

  #union(union: Node<'union'>, name: string): string {
    const { members } = union.shape;
    const leaves = members.flatMap((member) => leavesOf(member) ?? []);
    const others = members.filter((member) => !leavesOf(member));
    let code = unless(
      anyOf(
        others.length > 1 && !isTold(union) ? others.map((member) => this.#test(member, name)) : [],
      ),
    );
    if (others.length === 1) code = this.#write(others[0], name);
    else if (isTold(union)) code = this.#tagged(union, name);
    return `if (!${isLeafValue(this.#source, union.passing, leaves, name)}) { ${code} }`;
  }

  #tagged(union: Node<'union'>, name: string): string {
    const { key, members } = planUnion(union, Direction.Decode).discriminant!;
    const label = `union${this.#variables++}`;
    const branches = [...members].map(([tag, [{ node }]]): Branch => [
      tag,
      `${unless(this.#test(node, name))} break ${label};`,
    ]);
    return `${unless(isOfKind(Kind.Object, name))}
      ${label}: {
        const tag = ${name}[${this.#source.literal(key)}];
        ${dispatch(this.#source, branches)}
        return false;
      }`;
  }
}

function unless(condition: string): string {
  return `if (!${condition}) return false;`;
}
