import type { Json } from './json.js';
import type { Kinds } from './kinds.js';
import type { Warning } from './warning.js';

export const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;

export const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;

export type Limit = (typeof BOUNDS)[number] | (typeof COUNTS)[number] | 'multipleOf';

export interface Discriminator {
  readonly key: string;
  readonly mapping: readonly [tag: string, target: () => Schema][];
}

/** The rules that a schema holds besides its type, `$ref` and `allOf`, in 2020-12's words. */
export interface Keywords extends Partial<Record<Limit, number>> {
  /** What `enum` and `const` allow. */
  values?: Json[];
  format?: string;
  pattern?: RegExp;

  prefixItems?: Schema[];
  items?: Schema;
  contains?: Schema;
  uniqueItems?: true;
  unevaluatedItems?: Schema;

  properties?: Map<string, Schema>;
  patternProperties?: [RegExp, Schema][];
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependentRequired?: [key: string, others: string[]][];
  dependentSchemas?: [key: string, Schema][];

  anyOf?: Schema[];
  oneOf?: Schema[];
  discriminator?: Discriminator;
  not?: Schema;
  conditional?: { condition: Schema; ifTrue: Schema | undefined; ifFalse: Schema | undefined };
}

/** One schema of the document, the same whatever its dialect. It holds only well-formed rules. */
export interface Schema {
  readonly id: number;
  readonly pointer: string;
  /** What its own `type`, `enum` and `const` allow. */
  readonly kinds: Kinds;
  /** Whether it accepts `null`, whatever else it says. */
  readonly isNullable: boolean;
  /** What `$ref` and `$dynamicRef` lead to. They are read late, since they may lead back. */
  readonly references: () => Schema[];
  readonly allOf: readonly Schema[];
  readonly keywords: Keywords;
  readonly description: string;
  readonly isDeprecated: boolean;
  /** Where a required property is required, if it is `readOnly` or `writeOnly`. */
  readonly onlyIn: 'request' | 'response' | undefined;
  /** What it says that was left out. */
  readonly warnings: readonly Warning[];
}
