// Nanoseconds a `decode`, once hot, over the types of a published package in rotation.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { damaged, loadTypes, validInputs } from '../data/io-ts-package.mjs';
import { createRandom } from '../data/random.mjs';
import { withoutUndefined } from './jobs.mjs';
import { warmUpRouted } from './routed-time.mjs';
import { timePerCall } from './stopwatch.mjs';

const INPUTS_TIMED = 4;
const INPUTS_COMPARED = 25;

const decode = ({ codec, input }) => codec.decode(input);

export async function measure({ choose }, settings) {
  const { adopt } = await import(`../libraries/${settings.library}.mjs`);
  const types = choose(loadTypes());
  const calls = types.flatMap(([, type]) => {
    const codec = adopt(type);
    return validInputs(type, INPUTS_TIMED).map((input) => ({ codec, input }));
  });
  warmUpRouted(decode, calls, settings);
  const nanoseconds = timePerCall(decode, calls, settings.time);
  if (settings.verify) for (const [name, type] of types) compare(name, adopt(type), type);
  return nanoseconds;
}

function observe(codec, input, tested) {
  const { _tag: verdict, right: decoded } = codec.decode(input);
  // io-ts throws on encoding a decoded value that fails its own `is`.
  const isEncodable = verdict === 'Right' && codec.is(decoded);
  const encoded = isEncodable ? codec.encode(decoded) : undefined;
  return withoutUndefined({ name: codec.name, verdict, decoded, encoded, is: codec.is(tested) });
}

/** io-ts's `is` refuses an absent key that its `decode` adds, so there it is asked about the result. */
function forIs(type, input) {
  const { right: decoded } = type.decode(input);
  return isDeepStrictEqual(decoded, withoutUndefined(decoded)) ? input : decoded;
}

function compare(name, codec, type) {
  const random = createRandom(7);
  const inputs = validInputs(type, INPUTS_COMPARED, random);
  assert(inputs.length > 0, `found no valid input for ${name}`);
  for (const valid of inputs) {
    const once = damaged(valid, random);
    for (const input of [valid, once, damaged(valid, random), damaged(once, random)]) {
      const tested = forIs(type, input);
      assert.deepEqual(
        { [name]: observe(codec, input, tested) },
        { [name]: observe(type, input, tested) },
      );
    }
  }
}
