import fc from 'fast-check';
import * as helpers from 'keytrail/helpers';
import lodash from 'lodash';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const { debounce, defer, deferred, throttle } = helpers;
let _: typeof lodash;
beforeEach(() => {
  vi.useFakeTimers();
  // lodash keeps the `Date` that it was made with.
  _ = lodash.runInContext();
});
afterEach(() => vi.useRealTimers());

const steps = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.constant(['call']) },
    { weight: 6, arbitrary: fc.tuple(fc.constant('wait'), fc.nat(40)) },
    // The clock moves while no timer fires: a busy loop, or a clock that is set back.
    fc.tuple(fc.constant('jump'), fc.integer({ min: -30, max: 60 })),
    fc.constantFrom(['flush'], ['cancel'], ['callTwice']),
  ),
  { maxLength: 40, size: 'max' },
);
const flag = fc.constantFrom(true, false, undefined);
const options = fc.option(
  fc.record(
    { leading: flag, trailing: flag, maxWait: fc.option(fc.nat(70), { nil: undefined }) },
    { requiredKeys: [] },
  ),
);
const waits = fc.oneof(fc.nat(40), fc.constantFrom(undefined, Number.NaN, -5, '20'));

/** Every run and every result of a script, with their times. */
function play(limit, wait, settings, script) {
  vi.clearAllTimers();
  vi.setSystemTime(1_000_000);
  const log = [];
  const limited = limit(
    function (id, again) {
      log.push(['run', Date.now(), this?.id, id]);
      if (again) limited(-id);
      return id;
    },
    wait,
    settings,
  );
  for (const [id, [step, time]] of script.entries()) {
    if (step === 'wait') vi.advanceTimersByTime(time);
    else if (step === 'jump') vi.setSystemTime(Date.now() + time);
    else if (step.startsWith('call')) log.push(limited.call({ id }, id, step === 'callTwice'));
    else log.push(limited[step]());
  }
  vi.runAllTimers();
  return log;
}

describe.each(['debounce', 'throttle'])('%s', (name) => {
  test('runs when lodash does, with the same arguments and results', () => {
    fc.assert(
      fc.property(waits, options, steps, (...scene) => {
        expect(play(helpers[name], ...scene)).toEqual(play(_[name], ...scene));
      }),
    );
  });

  test('sleeps through an endless wait, and leaves no timer once cancelled', () => {
    const run = vi.fn();
    const limited = helpers[name](run, Infinity, { leading: false });
    limited();
    const start = Date.now();
    vi.advanceTimersToNextTimer();
    expect(Date.now() - start).toBe(2 ** 31 - 1);
    limited.cancel();
    expect([run.mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  });
});

test('debounce waits for a pause, and throttle does not', () => {
  const [afterPause, atIntervals] = [vi.fn(), vi.fn()];
  const limited = [debounce(afterPause, 100), throttle(atIntervals, 100)];
  for (let call = 0; call < 6; call++) {
    for (const each of limited) each(call);
    vi.advanceTimersByTime(30);
  }
  vi.runAllTimers();
  expect(afterPause.mock.calls).toEqual([[5]]);
  expect(atIntervals.mock.calls).toEqual([[0], [3], [5]]);
});

test('defer runs when lodash does, and gives a timer that can be cleared', () => {
  const order = [];
  _.defer((...args) => order.push(args), 'lodash');
  defer((...args) => order.push(args), 'ours', 2);
  clearTimeout(defer(() => order.push('cleared')));
  vi.advanceTimersByTime(0);
  expect(order).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(order).toEqual([['lodash'], ['ours', 2]]);
});

test('deferred defers every call, with its this', () => {
  const run = vi.fn();
  const owner = { later: deferred(run) };
  owner.later(1);
  owner.later(2);
  expect(run).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(run.mock.calls).toEqual([[1], [2]]);
  expect(run.mock.contexts[0]).toBe(owner);
});

test('as in lodash, debounce never runs with trailing set to undefined', () => {
  const run = vi.fn();
  for (const limit of [debounce, _.debounce]) limit(run, 1, { trailing: undefined })();
  vi.runAllTimers();
  expect(run).not.toHaveBeenCalled();
  debounce(run, 1, {})();
  vi.runAllTimers();
  expect(run).toHaveBeenCalledOnce();
});
