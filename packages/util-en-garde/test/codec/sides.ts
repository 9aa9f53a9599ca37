import type { OutputFromCodec, t, TypeFromCodec } from 'util-en-garde';

/** For type tests: a codec's decoded type, and its encoded type. */
export declare function sides<C extends t.Any>(codec: C): [TypeFromCodec<C>, OutputFromCodec<C>];
