import fc from 'fast-check';
import { formatPath, get } from 'keytrail';
import { createCell } from 'keytrail/cell';
import { expect, test } from 'vitest';
import { deepFreeze } from '../support/helpers';
import { naiveCell } from './naive-cell';

/** Its `b` follows its `a`, and gives away whatever is stored there. */
class Mirror {
  a = { a: 1 };
  get b() {
    return this.a;
  }
}

// Few keys, so that writes and watchers meet often.
const keys = fc.array(fc.constantFrom('a', 'a', 'b', 0, '1', 'length'), {
  minLength: 1,
  maxLength: 3,
});
const paths = fc.oneof(
  keys,
  keys.map((each) => formatPath(each)),
  fc.constantFrom('a', 'b', 'a.a', 'a.b', ['a.b']),
);
const containers = fc
  .constantFrom({}, [1, [2]], { a: { a: 1, b: [0] }, b: 2 }, { 'a.b': 1, a: [] }, new Mirror())
  .map(deepFreeze);
const values = fc.oneof(fc.constantFrom(0, 1, 2, undefined, null, 'text', Number.NaN), containers);
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const writes = fc.oneof(
  { weight: 4, arbitrary: step('set', paths, values) },
  step('unset', paths),
  step('compareAndSet', paths, values, values),
  step('wrap', paths),
  step('copy', paths, paths),
  step('read', paths),
);
const { steps } = fc.letrec((tie) => ({
  steps: fc.array(
    fc.oneof(
      { maxDepth: 2 },
      { weight: 8, arbitrary: writes },
      { weight: 2, arbitrary: step('watch', paths, fc.array(writes, { maxLength: 1 })) },
      step('stop', fc.nat(9)),
      step('set', containers),
      { weight: 3, arbitrary: step('batch', tie('steps'), fc.constantFrom(false, false, true)) },
    ),
    { maxLength: 10 },
  ),
}));

/** All that a user of the cell sees. It holds the values themselves, so a later change to one shows. */
function play(create, initial, watched, script) {
  const cell = create(initial, { validate: (value) => get(value, ['b']) !== 0 });
  const seen = [];
  const stops = [cell.subscribe((...change) => seen.push(['all', ...change]))];
  const special = {
    read: (path) => cell.get(path),
    copy: (from, to) => cell.set(to, cell.get(from)),
    wrap: (path) => cell.update(path, (current) => ({ a: current })),
    stop: (at) => void stops[at]?.(),
    watch(path, reactions) {
      const id = stops.length;
      const waiting = [...reactions];
      stops[id] = cell.watch(path, (...change) => {
        seen.push([id, ...change]);
        run(waiting.splice(0));
      });
    },
    batch(inner, fails) {
      cell.batch(() => {
        run(inner);
        if (fails) throw new SyntaxError('planned');
      });
    },
  };

  function run(list) {
    for (const [name, ...args] of list) {
      try {
        seen.push(name in special ? special[name](...args) : cell[name](...args));
      } catch (error) {
        seen.push(error.code ?? error.name);
      }
    }
  }

  for (const path of watched) special.watch(path, []);
  run(script);
  return [...seen, cell.get()];
}

test('random writes, batches and watches give what a naive cell gives', () => {
  const watched = fc.array(paths, { minLength: 4, maxLength: 12 });
  fc.assert(
    fc.property(containers, watched, steps, (...scene) => {
      expect(play(createCell, ...scene)).toStrictEqual(play(naiveCell, ...scene));
    }),
  );
});
