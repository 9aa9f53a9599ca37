// Natural Earth's country borders, from world-atlas: about 10,000 positions.
import { createRequire } from 'node:module';
import { array, literal, number, object, optional, string, tagged } from '../schema/describe.mjs';
import { inMixedKeyOrder } from './key-order.mjs';
import { times } from './random.mjs';

const require = createRequire(import.meta.url);

const Rings = array(array(array(number)));

const Feature = object({
  type: literal('Feature'),
  id: optional(string),
  properties: object({ name: string }),
  geometry: tagged('type', [
    object({ type: literal('Polygon'), coordinates: Rings }),
    object({ type: literal('MultiPolygon'), coordinates: array(Rings) }),
  ]),
});

export const countries = {
  name: 'countries',
  schema: object({ type: literal('FeatureCollection'), features: array(Feature) }),
  texts() {
    const atlas = require('world-atlas/countries-110m.json');
    const collection = require('topojson-client').feature(atlas, atlas.objects.countries);
    return inMixedKeyOrder(times(4, () => collection));
  },
  faults: [
    ['features.-1.geometry.coordinates.-1.-1.1', '3.5'],
    ['features.-1.geometry.type', 'MultiPolygon'],
  ],
};
