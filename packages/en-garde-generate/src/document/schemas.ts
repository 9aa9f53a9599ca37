import type { Dialect } from './dialect.js';
import { isObject } from './json.js';
import { KeywordReader } from './keyword-reader.js';
import { readKeywords } from './keywords.js';
import { Kind } from './kinds.js';
import { Place } from './place.js';
import { cannotFollow, type References } from './references.js';
import type { Discriminator, Schema } from './schema.js';
import { readType } from './types.js';

type Rules = Pick<Schema, 'kinds' | 'allOf' | 'keywords'>;

export function descriptionOf(place: Place, titleKey = 'title'): string {
  const texts = [place.text(titleKey), place.text('description')].map((text) => text?.trim());
  // A title that the description begins with would only be said twice.
  if (texts[0] && texts[1]?.startsWith(texts[0])) texts.shift();
  return texts.filter(Boolean).join('\n\n');
}

const hasRules = ({ kinds, allOf, keywords }: Rules): boolean =>
  kinds !== Kind.Any || allOf.length > 0 || Object.keys(keywords).length > 0;

/** Reads each place of a document as a schema, once. */
export class Schemas {
  readonly #known = new Map<Place, Schema>();
  #count = 0;

  constructor(
    private readonly root: Place,
    private readonly dialect: Dialect,
    private readonly references: References,
  ) {}

  readonly at = (place: Place): Schema => {
    let schema = this.#known.get(place);
    if (!schema) this.#known.set(place, (schema = this.#read(place)));
    return schema;
  };

  /** A schema that the document implies at a pointer, and does not spell out. */
  implied(value: unknown, pointer: string): Schema {
    return this.at(new Place(value, pointer));
  }

  #read(place: Place): Schema {
    const reader = new KeywordReader(place, this.dialect, this.at);
    if (!isObject(place.value) && typeof place.value !== 'boolean') {
      reader.warn('this is not a schema, so anything is accepted');
    }
    const targets = this.#targets(reader);
    let rules = this.#rules(reader);
    if (this.dialect.refStandsAlone && place.has('$ref') && hasRules(rules)) {
      const isRepeat = (key: string): boolean => place.get(key) === targets[0]?.get(key);
      const others = { ...rules, kinds: isRepeat('type') ? Kind.Any : rules.kinds };
      if (hasRules(others)) {
        reader.warn(
          `${this.dialect.name} ignores the rules beside a $ref, so they are not enforced`,
        );
      }
      rules = { kinds: Kind.Any, allOf: [], keywords: {} };
    }
    // `allOf: [{ $ref }, { nullable: true }]` is how some write a reference that may be null.
    const onlyAddsNull = (member: Place): boolean =>
      member.get('nullable') === true && !member.has('$ref') && !hasRules(this.at(member));
    const isNullable =
      reader.flag('nullable') ||
      place.get('x-nullable') === true ||
      (place.has('allOf') && place.at('allOf').children().some(onlyAddsNull));
    const isMarked = (key: string): boolean => !!this.dialect.openApi && place.get(key) === true;
    return {
      kinds: rules.kinds,
      allOf: rules.allOf,
      keywords: rules.keywords,
      id: this.#count++,
      pointer: place.pointer,
      isNullable,
      references: () => targets.map(this.at),
      description: descriptionOf(place),
      isDeprecated: place.get('deprecated') === true,
      onlyIn: isMarked('readOnly') ? 'response' : isMarked('writeOnly') ? 'request' : undefined,
      warnings: reader.warnings,
    };
  }

  #rules(reader: KeywordReader): Rules {
    const { kinds, values } = readType(reader);
    const keywords = readKeywords(reader);
    const discriminator = this.#discriminator(reader);
    if (values) keywords.values = values;
    if (discriminator) keywords.discriminator = discriminator;
    const allOf = reader.schemas('allOf') ?? [];
    for (const key of discriminator ? [] : (['anyOf', 'oneOf'] as const)) {
      if (keywords[key]?.length !== 1) continue;
      allOf.push(keywords[key][0]);
      delete keywords[key];
    }
    return { kinds: reader.place.value === false ? 0 : kinds, allOf, keywords };
  }

  #targets(reader: KeywordReader): Place[] {
    const { place } = reader;
    const [fixed, dynamic] = [reader.text('$ref'), reader.text('$dynamicRef')];
    const targets: (Place | undefined)[] = [];
    if (fixed !== undefined) {
      const target = this.references.resolve(fixed, place);
      targets.push(target ?? reader.warn(cannotFollow('$ref', fixed)));
    }
    if (dynamic !== undefined) {
      const message = this.references.resolve(dynamic, place)
        ? 'the target of the $dynamicRef depends on the route to it, so it is not enforced'
        : cannotFollow('$dynamicRef', dynamic);
      targets.push(this.references.resolveDynamic(dynamic, place) ?? reader.warn(message));
    }
    if (place.has('$recursiveRef')) reader.warn('$recursiveRef is not enforced');
    return targets.filter((target) => target !== undefined);
  }

  #discriminator(reader: KeywordReader): Discriminator | undefined {
    const { place } = reader;
    if (!place.has('discriminator')) return undefined;
    const holder = place.at('discriminator');
    const key = place.text('discriminator') ?? holder.text('propertyName');
    if (key === undefined) return reader.warn('the discriminator has no propertyName');
    const named = this.root.at('components').at('schemas');
    const mapping: Discriminator['mapping'][number][] = [];
    for (const { key: tag, value } of holder.at('mapping').children()) {
      const name = String(value);
      const target = named.has(name) ? named.at(name) : this.references.resolve(name, place);
      if (target) mapping.push([tag, () => this.at(target)]);
      else reader.warn(cannotFollow('mapping', name));
    }
    return { key, mapping };
  }
}
