// Turns an encoded value into named fields, which `readSubmission` sorts back into the same slots.
import { isObject, isPlain, type Properties, read } from '../engine/properties.js';
import { formatPath, kindName } from '../issues/text.js';
import { type Layout, OPEN } from './layout.js';
import { isNested, MOST_LEVELS } from './names.js';
import { findRoute } from './routes.js';
import { writeText } from './scalars.js';
import { isUpload } from './slot.js';

type Path = readonly (string | number)[];

export type Add = (name: string, value: string | Blob, path: Path) => void;

export function cannotWrite(path: Path, reason: string): never {
  throw new TypeError(`Cannot write ${formatPath(path) || 'the value'}: ${reason}`);
}

export function writeFields(encoded: unknown, root: Layout, add: Add): void {
  const path: (string | number)[] = [];

  const visit = (value: unknown, layout: Layout): void => {
    if (!isWritten(value)) return;
    if (path.length > MOST_LEVELS) cannotWrite(path, `it is over ${MOST_LEVELS} levels deep`);
    const single = isUpload(value) ? value : writeText(value);
    if (single !== undefined && path.length > 0) add(nameOf(path, root), single, path);
    else if (Array.isArray(value) && path.length > 0) visitList(value, layout);
    else if (isObject(value) && (isPlain(value) || (layout.isGroup && !layout.isOpen)))
      visitObject(value, layout);
    else cannotWrite(path, `text cannot carry this ${kindName(value)}`);
  };

  const visitAt = (key: string | number, value: unknown, layout: Layout): void => {
    path.push(key);
    visit(value, layout);
    path.pop();
  };

  const visitList = (items: readonly unknown[], layout: Layout): void => {
    // A repeated name has no positions, and one of it would pass for a single value.
    const mayRepeat =
      !layout.declares('0') && !(layout.hasSingle && items.filter(isWritten).length < 2);
    if (mayRepeat && items.every((item) => !isWritten(item) || isSingle(item)))
      for (const item of items) visit(item, layout);
    else items.forEach((item, index) => visitAt(index, item, layout.at(`${index}`) ?? OPEN));
  };

  const visitObject = (object: Properties, layout: Layout): void => {
    for (const key of new Set([
      ...layout.declaredKeys,
      ...(layout.hasEntries ? Object.keys(object) : []),
    ])) {
      if (!layout.declares(key) && (key === '' || isNested(key)))
        cannotWrite([...path, key], key ? 'its key would read as nesting' : 'its key is empty');
      visitAt(key, read(object, key), layout.at(key)!);
    }
  };

  visit(encoded, root);
}

function isWritten(value: unknown): boolean {
  return value !== undefined && value !== null && value !== '';
}

function isSingle(value: unknown): boolean {
  return typeof value !== 'object' || isUpload(value) || writeText(value) !== undefined;
}

function readsAs(name: string, path: Path, root: Layout): boolean {
  const { keys } = findRoute(name, root);
  return keys.length === path.length && keys.every((key, level) => key === `${path[level]}`);
}

/** Dots come whole through other parsers, whereas `qs` loses the end of `items[0].name`. */
function nameOf(path: Path, root: Layout): string {
  const dotted = path.join('.');
  if (readsAs(dotted, path, root)) return dotted;
  const bracketed = path
    .slice(1)
    .reduce<string>(
      (name, key) => name + (`${key}`.includes(']') ? `.${key}` : `[${key}]`),
      `${path[0]}`,
    );
  return readsAs(bracketed, path, root)
    ? bracketed
    : cannotWrite(path, 'a declared key has its name');
}
