// keytrail/fp: steps of one kind share a variable or a list.
import {
  filter,
  find,
  flow,
  get,
  map,
  maxBy,
  orderBy,
  pipe,
  reject,
  set,
  sortBy,
  sumBy,
  take,
  uniqBy,
  unset,
} from 'keytrail/fp';

export type Person = {
  age: number;
  size: number;
  name: string;
  active: boolean;
  paid: boolean;
  pin?: number;
  code?: number;
};

export function ordered(people: Person[], byName: boolean) {
  let step = sortBy('age');
  if (byName) step = sortBy('name');
  return step(people);
}
export const steps = [filter('active')];
steps.push(filter('paid'));
export const orders = new Map([['age', orderBy('age')]]);
orders.set('name', orderBy('name', 'desc'));
orders.set(
  'size',
  orderBy((person: Person) => person.size),
);

export function chosen(people: Person[], byName: boolean): Person[] {
  const step = byName ? sortBy('name') : sortBy('age');
  return pipe(people, step);
}
export function others(people: Person[], person: Person) {
  let drop = reject('active');
  drop = reject('paid');
  let first = find('active');
  first = find('paid');
  let distinct = uniqBy('age');
  distinct = uniqBy('name');
  let largest = maxBy('age');
  largest = maxBy('size');
  let total = sumBy('age');
  total = sumBy('size');
  let write = set('age', 1);
  write = set('size', 2);
  let forget = unset('pin');
  forget = unset('code');
  return [
    drop(people),
    first(people),
    distinct(people),
    largest(people),
    total(people),
    write(person),
    forget(person),
  ] as const;
}
export const names = (people: Person[]): string[] =>
  pipe(people, filter('active'), take(3), map('name'));
export const firstName: (people: Person[]) => string | undefined = flow(
  sortBy('age'),
  get('[0].name'),
);
