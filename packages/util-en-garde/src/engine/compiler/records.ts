import { link, type Runners } from '../interpreter/link.js';
import { renamer, updateEntry } from '../interpreter/records.js';
import { Kind } from '../kinds.js';
import type { Direction, Run } from '../node.js';
import { isUnopened } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { isOfKind, shortcut } from './conditions.js';
import { Source } from './source.js';

export function compileRecord(
  shape: ShapeOf<'record'>,
  direction: Direction,
  runners: Runners,
  interpreter: Run,
): Run {
  // Asking a domain about each key costs more than generated code would save.
  if (renamer(shape.key, direction, runners)) return interpreter;
  const source = new Source();
  const child = link(shape.item, direction, runners);
  return source.finish(
    `if (!${isOfKind(Kind.Object, 'value')} || ${source.refer(isUnopened)}(value)) return ${source.refer(interpreter)}(value);
    let result = value;
    for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      const item = value[key];
      const next = ${shortcut(source, child, direction, 'item').passes} ? item : ${source.refer(child.run)}(item, key);
      if (next === item && result === value) continue;
      result = ${source.refer(updateEntry)}(result, value, key, key, ${source.refer(shape.item)}, next);
      if (state.budget < 0) break;
    }
    return result;`,
  );
}
