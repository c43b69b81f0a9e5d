import type { IsBare } from '../../types/compiler/bare';
import type { Unpaired } from '../../types/compiler/inference';
import { same, test } from './test';

type Path = PropertyKey | readonly PropertyKey[];
declare function ask<const P extends Path>(path: P): IsBare<keyof P, Unpaired<P>>;

test('IsBare: a condition is decided at the call, and keeps its answer afterwards', () => {
  const bare = <P extends string>(path: P) => ask(path);
  const [direct, wrapped] = [ask('a.b'), bare('a.b')] as const;
  same<typeof direct, false>();
  same<typeof wrapped, true>();
});

test('IsBare: a template has the keys of any text, but waits for its type parameter', () => {
  const below = <Key extends string>(key: Key) => ask(`a.${key}`);
  const wrapped = below('b');
  same<typeof wrapped, true>();
});

test('IsBare: it goes on waiting for a path that need not have a length', () => {
  const anyPath = <P extends Path>(path: P) => ask(path);
  const wrapped = anyPath('a.b');
  same<typeof wrapped, false>();
});
