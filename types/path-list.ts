import type { Get } from './get';
import type { Step } from './step';
import type { Append, Suggested } from './suggest';

/**
 * Every path into `T` of up to `Depth` keys, for paths that are stored. The list grows fast with
 * the depth, so prefer `CheckedPath` for a parameter.
 *
 * @example
 * type Column = Path<{ id: number; tags: string[] }>; // 'id' | 'tags' | `tags[${number}]` | 'tags.length'
 */
export type Path<T, Depth extends number = 5> = List<T, Depth, '', []>;

/**
 * The members of `Path<T, Depth>` at which `get` gives a `Value`.
 *
 * @example
 * type Label = PathTo<{ id: number; owner: { name: string } }, string>; // 'owner.name'
 */
export type PathTo<T, Value, Depth extends number = 5> = Leading<T, Path<T, Depth>, Value>;

type Leading<T, P, Value> = P extends unknown ? (Get<T, P> extends Value ? P : never) : never;

type List<T, Depth, Before extends string, Level extends 0[]> = Level['length'] extends Depth
  ? never
  : unknown extends T
    ? Before extends ''
      ? string
      : `${Before}.${string}` | `${Before}[${string}`
    : T extends object
      ? Branches<T, Listed<T>, Depth, Before, Level>
      : never;

type Listed<T> =
  | Suggested<T>
  | (string extends keyof T ? Entry : never)
  | (T extends { length: infer Length }
      ? number extends Length
        ? Indexes<T>
        : never
      : Indexes<T>);

type Indexes<T> = string extends keyof T ? never : number extends keyof T ? number : never;

/** Any key of a dictionary. It is boxed, since `string` would swallow the declared keys. */
type Entry = [string];

type Branches<T, Key, Depth, Before extends string, Level extends 0[]> = Key extends Entry
  ? Branch<Step<T, string>, Before extends '' ? string : `${Before}.${string}`, Depth, Level>
  : Branch<Step<T, Key>, Append<Before, Key>, Depth, Level>;

type Branch<Value, Text, Depth, Level extends 0[]> =
  Text | List<Value, Depth, Text & string, [...Level, 0]>;
