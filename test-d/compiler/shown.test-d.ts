// Tricks that change only how a type is shown. Each line with `shows` must be an error that has that text.
import type { Flat } from '../../types/compiler/flat';
import type { Uninferred } from '../../types/compiler/inference';
import type { Refused } from '../../types/compiler/refused';
import type { Unnamed } from '../../types/compiler/union';
import { some, test } from './test';

interface Config {
  host: string;
  port: number;
}
type Joined<T> = { all: Flat<T & { id: number }> };
declare function keysOf<T>(): Unnamed<keyof T>;
declare function orElse<T>(fallback: T): Uninferred<T>[];

test('Flat: an intersection with {} is shown without the name of its type', () => {
  some<Joined<{ id: 1 }>>().all satisfies 0; // shows '{ id: 1; }'
});

test('Unnamed: a union that is built anew is shown by its members', () => {
  keysOf<Config>().anything; // shows '"host" | "port"'
});

test('Uninferred: an index that has been worked out is not shown', () => {
  orElse(some<Config>()) satisfies 0; // shows 'Config[]'
});

test('Refused: the type of a parameter is shown with its arguments', () => {
  'id' satisfies Refused<'it is readonly'>; // shows 'Refused<"it is readonly">'
});
