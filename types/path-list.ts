import type { Step } from './step';
import type { Append, Suggested } from './suggest';

/**
 * Every path into `T` of up to `Depth` keys, for paths that are stored. The list grows fast with
 * the depth, so prefer `CheckedPath` for a parameter.
 *
 * @example
 * type Column = Path<{ id: number; tags: string[] }>; // 'id' | 'tags' | `tags[${number}]` | 'tags.length'
 */
export type Path<T, Depth extends number = 5> = PathTo<T, unknown, Depth>;

/**
 * The members of `Path<T, Depth>` at which `get` gives a `Value`.
 *
 * @example
 * type Label = PathTo<{ id: number; owner: { name: string } }, string>; // 'owner.name'
 */
export type PathTo<T, Value, Depth extends number = 5> = FromRoot<Below<T, Value, Depth, []>>;

type FromRoot<Text> = Text extends `.${infer Rest}` ? Rest : Text;

/**
 * The ways to go on from a `T`, each starting with `.` or `[`. They do not depend on the way there,
 * so the compiler lists a type that is met in many places only once for each depth.
 */
type Below<T, Value, Depth, Level extends 0[]> = Level['length'] extends Depth
  ? never
  : unknown extends T
    ? [T] extends [Value]
      ? `.${string}` | `[${string}`
      : never
    : Branches<T, Listed<Extract<T, object>>, Value, Depth, Level>;

type Branches<T, Key, Value, Depth, Level extends 0[]> = Key extends Entry
  ? `.${string}${Onward<Step<T, string>, Value, Depth, Level>}`
  : `${Segment<Key>}${Onward<Step<T, Key>, Value, Depth, Level>}`;

type Onward<Child, Value, Depth, Level extends 0[]> =
  ([Child] extends [Value] ? '' : never) | Below<Child, Value, Depth, [...Level, 0]>;

type Segment<Key> = Append<'_', Key> extends `_${infer Text}` ? Text : never;

type Listed<T> = T extends unknown
  ? Suggested<T> | (string extends keyof T ? Entry : Indexes<T>)
  : never;

type Indexes<T> = number extends keyof T
  ? T extends { length: infer Length }
    ? number extends Length
      ? number
      : never
    : number
  : never;

/** Any key of a dictionary. It is boxed, since `string` would swallow the declared keys. */
type Entry = [string];
