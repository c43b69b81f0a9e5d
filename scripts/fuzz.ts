// npm run fuzz [seed] [runs]: the tokenizer, and the choice between one key and many, against lodash.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import _ from 'lodash';
import { get, toPath } from '../src/index';
import { pathNoise } from '../test/support/arbitraries';

const [seed = 1, numRuns = 2_000_000] = process.argv.slice(2).map(Number);

/** Answers every key with itself, and notes the keys that it is asked for. */
function keysRead(read: (data: object, path: string) => unknown, path: string): PropertyKey[] {
  const keys: PropertyKey[] = [];
  const spy: object = new Proxy({}, { get: (_target, key) => keys.push(key) && spy });
  read(spy, path);
  return keys;
}

function agree(path: string): void {
  assert.deepEqual(toPath(path), _.toPath(path));
  // `{}` inherits a few names, and none has a dot or a bracket, so no whole-string key wins.
  assert.deepEqual(keysRead(get, path), keysRead(_.get, path));
}

const ALPHABET = [...'a1.[]"\\-'];
let exhaustive = 0;
(function extend(path: string): void {
  agree(path);
  exhaustive++;
  if (path.length < 7) for (const character of ALPHABET) extend(path + character);
})('');

const long = fc.array(pathNoise, { maxLength: 6 }).map((parts) => parts.join(''));
fc.assert(fc.property(fc.oneof(pathNoise, long, fc.string({ unit: 'binary' })), agree), {
  seed,
  numRuns,
});
console.log(
  `No difference in all ${exhaustive} strings of up to 7 of ${ALPHABET.join('')}, nor in ${numRuns} from seed ${seed}`,
);
