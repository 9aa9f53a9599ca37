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

// Making a Map takes longer than searching this many.
const MOST_SEARCHED = 16;

const NO_VALUES: unknown[] = [];

/** All that was submitted under one name. */
export class Slot {
  /** The last key of the name. */
  declare readonly key: string;
  /** Those of the name itself, empty ones too, in the order that they came. */
  declare values: readonly unknown[];
  /** Those of the longer names, in the order that they came. It is empty if nothing reads them. */
  declare children: Slot[] | undefined;
  /** Whether the name ended in `[]`. */
  declare isList: boolean;

  // Most slots never get these, and are quicker to make without them.

  /** Whether it is one of the values of a repeated name, and so cannot be a list in its turn. */
  declare isRepeat?: boolean;
  /** As an item of a list, the index that it was submitted with. */
  declare index?: number | string;
  /** Once it is read as a list, the items in their order, unless that is their indexes' too. */
  declare items?: readonly (Slot | undefined)[] | undefined;
  /** Whether a lenient array has left it out. */
  declare isDropped?: boolean;
  /** What each union or intersection was shown in its place. */
  declare views?: Map<unknown, unknown>;
  /** The children, once they are too many to search. */
  declare private byKey?: Map<string, Slot>;
  declare private plain?: unknown;

  constructor(key = '') {
    this.key = key;
    this.values = NO_VALUES;
    this.children = undefined;
    this.isList = false;
  }

  add(value: unknown): this {
    // Pushing onto an empty array would make room for many more values than most names get.
    if (this.values.length === 0) this.values = [value];
    else (this.values as unknown[]).push(value);
    return this;
  }

  /** The text of a name that was submitted once, with no others below it. */
  get text(): string | undefined {
    const { values } = this;
    return values.length === 1 && !this.children && typeof values[0] === 'string'
      ? values[0]
      : undefined;
  }

  find(key: string): Slot | undefined {
    const { children } = this;
    if (this.byKey || !children) return this.byKey?.get(key);
    for (let index = children.length - 1; index >= 0; index--)
      if (children[index].key === key) return children[index];
    return undefined;
  }

  /** Finds a child, or adds it. */
  child(key: string): Slot {
    let child = this.find(key);
    if (child) return child;
    const children = (this.children ??= []);
    children.push((child = new Slot(key)));
    if (children.length > MOST_SEARCHED)
      (this.byKey ??= new Map(children.map((each) => [each.key, each]))).set(key, child);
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
    for (const child of children) {
      const inner = layout.at(child.key) ?? (layout.ignoresOthers ? undefined : OPEN);
      if (inner && !child.isBlank(inner)) return false;
    }
    return true;
  }

  hasValue(keepsSpaces: boolean): boolean {
    return this.values.length > 0 && this.values.some((value) => !isEmpty(value, keepsSpaces));
  }

  /** The children that are not blank. */
  filled(): Slot[] {
    return this.children?.filter((child) => child.submitted !== undefined) ?? [];
  }

  /** The same as plain strings, lists and objects, for issues and for codecs that take anything. */
  get submitted(): unknown {
    return (this.plain ??= this.toPlain());
  }

  private toPlain(): unknown {
    const values = this.values.filter((value) => !isEmpty(value, true));
    const children = this.filled();
    if (children.length === 0) return values.length > (this.isList ? 0 : 1) ? values : values[0];
    if (children.every(({ key }) => isIndex(key))) {
      children.sort((a, b) => compareIndexes(a.key, b.key));
      return children.map((child) => child.submitted).concat(values);
    }
    const object = {};
    for (const { key, submitted } of children) write(object, key, submitted);
    return values.length > 0 ? [...values, object] : object;
  }
}
