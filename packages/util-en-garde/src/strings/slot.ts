import { write } from '../engine/properties.js';
import { kindName } from '../issues/text.js';
import { type Layout, OPEN } from './layout.js';
import { compareIndexes, isIndex } from './names.js';

export function isUpload(value: unknown): value is Blob {
  return typeof value === 'object' && ['File', 'Blob'].includes(kindName(value));
}

/** Whether a value counts as absent. A file input left empty sends a file with no name or bytes. */
export function isEmpty(value: unknown, keepsSpaces: boolean): boolean {
  if (typeof value === 'string') return (keepsSpaces ? value : value.trim()) === '';
  if (value === undefined || value === null) return true;
  return isUpload(value) && value.size === 0 && !(value as File).name;
}

/** All that was submitted under one name. */
export class Slot {
  /** Those of the name itself, empty ones too, in the order that they came. */
  readonly values: unknown[] = [];
  /** By the next key of the longer names. It may be empty, if nothing reads them. */
  children: Map<string, Slot> | undefined;
  /** Whether the name ended in `[]`. */
  isList = false;
  /** Whether it is one of the values of a repeated name, and so cannot be a list in its turn. */
  isRepeat = false;
  /** As an item of a list, the index that it was submitted with. */
  index: number | string | undefined;
  /** Once it is read as a list, the items in their order. */
  items: readonly (Slot | undefined)[] | undefined;
  /** Whether a lenient array has left it out. */
  isDropped = false;
  /** What each union or intersection was shown in its place. */
  views: Map<unknown, unknown> | undefined;
  #submitted: unknown;

  child(key: string): Slot {
    let child = this.children?.get(key);
    if (!child) (this.children ??= new Map()).set(key, (child = new Slot()));
    return child;
  }

  /** Whether nothing that a layout reads has a value. */
  isBlank(layout: Layout): boolean {
    const { values, children } = this;
    for (let index = 0; index < values.length; index++) {
      if (!isEmpty(values[index], layout.keepsSpaces)) return false;
      // The value may be an item of a list of strings.
      const item = layout.hasItems && layout.at(`${index}`);
      if (item && !isEmpty(values[index], item.keepsSpaces)) return false;
    }
    if (!children) return true;
    for (const [key, child] of children) {
      const inner = layout.at(key) ?? (layout.ignoresOthers ? undefined : OPEN);
      if (inner && !child.isBlank(inner)) return false;
    }
    return true;
  }

  hasValue(keepsSpaces: boolean): boolean {
    return this.values.some((value) => !isEmpty(value, keepsSpaces));
  }

  /** The children that are not blank. */
  filled(): [string, Slot][] {
    return [...(this.children ?? [])].filter(([, child]) => child.submitted !== undefined);
  }

  /** The same as plain strings, lists and objects, for issues and for codecs that take anything. */
  get submitted(): unknown {
    return (this.#submitted ??= this.#toPlain());
  }

  #toPlain(): unknown {
    const values = this.values.filter((value) => !isEmpty(value, true));
    const children = this.filled();
    if (children.length === 0) return values.length > (this.isList ? 0 : 1) ? values : values[0];
    if (children.every(([key]) => isIndex(key))) {
      children.sort(([a], [b]) => compareIndexes(a, b));
      return children.map(([, child]) => child.submitted).concat(values);
    }
    const object = {};
    for (const [key, child] of children) write(object, key, child.submitted);
    return values.length > 0 ? [...values, object] : object;
  }
}
