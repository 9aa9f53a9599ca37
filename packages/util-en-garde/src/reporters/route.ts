import { soleMember } from '../issues/closest.js';
import { type Fault, Role, type Step } from '../issues/fault.js';
import { type Described, unwrap } from '../issues/structure.js';
import { formatPath, shorten } from '../issues/text.js';
import { DEEPEST_LEVEL, LONGEST_KEY } from './limits.js';

/** The members of a union that offers a choice, as `X.optional` and `X.nullable` do not. */
export function choicesOf(codec: Described): readonly Described[] | undefined {
  const union = unwrap(codec);
  return union._tag === 'UnionType' && !soleMember(union) ? union.types : undefined;
}

/** The X of `X.optional.nullable`, since that reports as X does. */
export function withoutNullish(codec: Described): Described {
  // The bound stops at a recursive codec that is defined as its own optional.
  for (let level = 0; level < DEEPEST_LEVEL; level++) {
    const union = unwrap(codec);
    const sole = union._tag === 'UnionType' && soleMember(union);
    if (!sole) break;
    codec = sole;
  }
  return codec;
}

/** The way from the root to a fault, with one step for each level of the tree. */
export function routeOf(root: Step, fault: Pick<Fault, 'steps' | 'codec' | 'value'>): Step[] {
  const route = [root];
  const ahead = [...fault.steps];
  while (ahead.length > 0 && route.length <= DEEPEST_LEVEL) {
    const step = ahead.pop()!;
    const { key, role, codec } = step;
    if (role === Role.Member && !choicesOf(route.at(-1)!.codec)) {
      route.push({ ...route.pop()!, codec });
    } else {
      route.push(typeof key === 'string' ? { ...step, key: shorten(key, LONGEST_KEY) } : step);
    }
  }
  const rest = ahead.filter(({ role }) => role < Role.Member).map(({ key }) => key);
  if (rest.length > 0) {
    const key = formatPath(rest.reverse());
    route.push({ key, role: Role.Field, codec: fault.codec, actual: fault.value });
  }
  return route;
}
