import type { Limit } from './snippets';

/** Each pattern must match the errors of its module or, without any, its declaration file. */
interface DeclarationLimit extends Limit {
  shownGives: RegExp;
  wayOutGives: RegExp;
}

/** What goes wrong in declaration files. */
export const declarations: Record<string, DeclarationLimit> = {
  'The declaration of a copy made after `has`': {
    shown: `
      export const copy = (user: User) => (has(user, 'address') ? { ...user } : null);`,
    shownGives: /address: \{[^}]*\};/,
    wayOut: `
      export const copy = (user: User) => (hasValue(user, 'address') ? { ...user } : null);`,
    wayOutGives: /address: \{[^}]*\};/,
  },
  '`set` given to a higher-order function': {
    shown: `
      declare function logged<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result;
      export const write = logged(set);`,
    shownGives: /cannot be named/,
    wayOut: `
      declare function logged<Args extends unknown[], Result>(call: (...args: Args) => Result): (...args: Args) => Result;
      export const write = logged((row: User, age: number) => set(row, 'age', age));`,
    wayOutGives: /write: \(row: User, age: number\) => User;/,
  },
  'The declaration of a result on a known type': {
    shown: `
      /// <reference lib="dom" />
      export interface Tree { secret?: string; children: Tree[] }
      export const bare = (element: Element) => omit(element, 'id');
      export const clean = (tree: Tree) => removeAll(tree, '**.secret');`,
    shownGives: /bare: .*tagName: string;.*clean: .*children: [^;]*any\[\]/s,
    wayOut: `
      /// <reference lib="dom" />
      export interface Tree { secret?: string; children: Tree[] }
      export const bare = (element: Element): Omit<Element, 'id'> => omit(element, 'id');
      export const clean = (tree: Tree): Tree => removeAll(tree, '**.secret');`,
    wayOutGives: /=> Omit<Element, 'id'>;.*=> Tree;/s,
  },
  'An object type that holds `this`': {
    shown: `
      export class Bill { sum = 0; summary() { return extract(this, { total: 'sum' }); } }`,
    shownGives: /inaccessible 'this' type/,
    wayOut: `
      export class Bill { sum = 0; summary(): { total: number } { return extract(this, { total: 'sum' }); } }`,
    wayOutGives: /total: number/,
  },
};
