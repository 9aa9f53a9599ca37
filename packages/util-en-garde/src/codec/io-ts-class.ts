// Tools ask `instanceof t.UnionType` to learn that the next entry of a context is a position and
// not a key. A class has one parent, so such a codec gets a prototype that names another.
import * as t from 'io-ts';
import { NODE } from '../engine/node-of.js';

export type IoTsClass = abstract new (...parts: any[]) => unknown;

/** The class by which tools know to skip an entry of a context, if a codec has one. */
export function classOf(codec: object): IoTsClass | undefined {
  return [t.UnionType, t.IntersectionType, t.ExactType, t.RefinementType].find(
    (Class) => codec instanceof Class,
  );
}

/** It is a proxy of a copy, since one of `own` could name no other parent once that is frozen. */
function standIn(own: object, Class: IoTsClass): object {
  return new Proxy(Object.create(Class.prototype, Object.getOwnPropertyDescriptors(own)), {
    get: (_, ...parts) => Reflect.get(own, ...parts),
    set: (_, ...parts) => Reflect.set(own, ...parts),
    has: (_, key) => key in own,
  });
}

const prototypes = new WeakMap<object, Map<IoTsClass, object>>();

/** Makes a codec an instance of an io-ts class too. Its members still come from its own class. */
export function showClass<C extends object>(codec: C, Class: IoTsClass | undefined): C {
  if (!Class) return codec;
  const own = codec.constructor.prototype;
  const known = prototypes.get(own) ?? prototypes.set(own, new Map()).get(own)!;
  if (!known.has(Class)) known.set(Class, standIn(own, Class));
  return Object.setPrototypeOf(codec, known.get(Class)!);
}

/** `instanceof` for our classes, which goes by the class that a codec was made with. */
export function hasInstance(this: IoTsClass, value: any): boolean {
  const instance = value?.[NODE] ? Object.create(value.constructor.prototype) : value;
  return this.prototype.isPrototypeOf(instance);
}
