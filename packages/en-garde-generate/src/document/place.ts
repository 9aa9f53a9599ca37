import { isObject } from './json.js';

export function pointerTo(parent: string, key: string): string {
  return `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** A value in the document, and where it stands. One position has one `Place`. */
export class Place {
  #children: Map<string, Place> | undefined;

  constructor(
    readonly value: unknown,
    readonly pointer = '#',
    readonly parent?: Place,
    readonly key = '',
  ) {}

  /** The value under an own key. */
  get(key: string): unknown {
    const { value } = this;
    const isContainer = typeof value === 'object' && value !== null;
    return isContainer && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  at(key: string): Place {
    this.#children ??= new Map();
    let child = this.#children.get(key);
    if (!child) {
      child = new Place(this.get(key), pointerTo(this.pointer, key), this, key);
      this.#children.set(key, child);
    }
    return child;
  }

  /** The items of a list, or the values of an object. */
  children(): Place[] {
    const { value } = this;
    const keys = isObject(value) || Array.isArray(value) ? Object.keys(value) : [];
    return keys.filter((key) => this.has(key)).map((key) => this.at(key));
  }
}
