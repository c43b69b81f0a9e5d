// The guard's rules, run against every export. Each entry point has a `<name>.kinds.ts` beside this.
import { get } from 'keytrail';
import { afterEach, describe, expect, test } from 'vitest';
import { entryPoints } from '../support/entry-points';
import { deepFreeze, expectPathError } from '../support/helpers';

const shared = [
  Object,
  Object.prototype,
  Array.prototype,
  Function.prototype,
  Object.prototype.toString,
];
const snapshot = () => shared.map((object) => Reflect.ownKeys(object));
const pristine = snapshot();
afterEach(() => expect(snapshot()).toEqual(pristine));

for (const { name, specifier } of entryPoints) {
  const exported = await import(specifier);
  const { kinds } = await import(`./${name}.kinds.ts`);

  describe(specifier, () => {
    test('every export is classified', () => {
      expect(Object.keys(kinds).sort()).toEqual(Object.keys(exported).sort());
    });

    for (const [exportName, listed] of Object.entries(kinds)) {
      for (const kind of [listed].flat().filter((each) => each !== 'reads')) {
        describe(`${exportName} (${kind.does})`, () => {
          if (kind.does === 'copy') copyRules(kind);
          else pathRules(kind);
          if (kind.does === 'write' || kind.does === 'delete') changeRules(kind);
          if (kind.does === 'write') writeRules(kind);
        });
      }
    }
  });
}

function copyRules({ run }) {
  test.each(['__proto__', 'constructor', 'toString'])('a %s key stays data', (key) => {
    const result = run(key);
    expect(Object.keys(result)).toContain(key);
    expect([Object.prototype, null]).toContain(Object.getPrototypeOf(result));
  });
}

function pathRules({ run }) {
  test.each([
    ['__proto__'],
    ['__proto__.x'],
    ['a.__proto__.x'],
    ['none.b["__proto__"]'],
    [['a', '__proto__', 'x']],
    [[['__proto__'], 'x']],
  ])('refuses %j', (path) => {
    const data = { a: 5 };
    expectPathError(() => run(data, path), 'UNSAFE_PATH');
    expect(data).toStrictEqual({ a: 5 });
  });

  test('turns a key into a string once', () => {
    let calls = 0;
    run({ a: { valueOf: 0 } }, [
      { toString: () => (calls++ === 0 ? 'a' : '__proto__') },
      'valueOf',
    ]);
    expect(calls).toBe(1);
  });

  test.each([
    'constructor.prototype.x',
    'constructor.keys',
    'toString.x',
    'list.constructor.prototype.x',
    'list.push.x',
  ])('stays inside the data at %s', (path) => {
    const { keys } = Object;
    run({ list: [] }, path);
    expect([{}.x, [].x, {}.toString.x, [].push.x, Object.keys]).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
      keys,
    ]);
  });

  test('refuses a path past the limits', () => {
    for (const path of ['x'.repeat(100_001), 'a.'.repeat(10_000), Array(10_001).fill('a')]) {
      expectPathError(() => run({}, path), 'PATH_TOO_LONG');
    }
  });
}

function changeRules({ run, does, inPlace }) {
  const target = does === 'write' ? 'fresh' : 'old';

  test("does not enter a function's prototype", () => {
    function widget() {}
    widget.prototype.old = 0;
    expectPathError(() => run({ Widget: widget }, `Widget.prototype.${target}`), 'UNSAFE_PATH');
    expect({ ...widget.prototype }).toEqual({ old: 0 });
  });

  test('does not change inherited data', () => {
    const defaults = { a: { b: { old: 0 } } };
    const data = Object.create(defaults);
    const result = run(data, `a.b.${target}`);
    expect(get(inPlace ? data : result, `a.b.${target}`)).toBe(does === 'write' ? 1 : undefined);
    expect(defaults).toEqual({ a: { b: { old: 0 } } });
  });

  test('takes constructor and prototype as ordinary keys', () => {
    const data = { constructor: { prototype: { old: 0 } } };
    const result = run(inPlace ? data : deepFreeze(data), `constructor.prototype.${target}`);
    expect((inPlace ? data : result).constructor.prototype).toEqual(
      does === 'write' ? { old: 0, fresh: 1 } : {},
    );
  });

  test('survives the longest path', () => {
    let data = { old: 0 };
    for (let depth = 1; depth < 10_000; depth++) data = { a: data };
    const path = 'a.'.repeat(9999) + target;
    const result = run(data, path);
    expect(get(inPlace ? data : result, path)).toBe(does === 'write' ? 1 : undefined);
  });
}

function writeRules({ run, inPlace }) {
  test('makes an object for an id', () => {
    const data = {};
    const result = run(data, 'users.20261219');
    expect(inPlace ? data : result).toStrictEqual({ users: { 20261219: 1 } });
  });

  test('refuses to open too many holes', () => {
    const data = { list: [] };
    expectPathError(() => run(data, 'list[100001].id'), 'INDEX_TOO_LARGE');
    expect(data).toStrictEqual({ list: [] });
  });

  if (inPlace) {
    test('throws on frozen data, without showing it', () => {
      const error = expectPathError(
        () => run(deepFreeze({ a: { pin: 'secret' } }), 'a.b.c'),
        'INVALID_VALUE',
      );
      expect(error.message).not.toContain('secret');
    });
  }
}
