import type { IsAny } from '../compiler/any';
import type { Inferred } from '../compiler/inference';
import type { Phase } from '../compiler/phase';
import type { Refused } from '../compiler/refused';
import type { OneOf } from '../compiler/union';
import type { KeysOf, PathInput } from '../core/path/keys';
import type { Returns } from '../core/read/callback';
import type { AnyPath } from '../core/read/checked-path';
import type { AreRight } from '../core/read/if-path';
import type { HasDynamic, RouteSet, Routes } from '../core/read/routes';
import type { Route } from '../core/read/walk';
import type { Defined } from '../core/value/defined';
import type { AnyFunction } from '../core/value/kind';
import type { OmitBelow } from '../core/write/omit';
import type { Source } from './arguments';
import type { Held, PerhapsStored, Stored } from './set-field';

/** Where a value goes: a path, or a function that makes one of the path that it came from. */
export type MoveTarget<T, From, To> = [To, 0] extends [never, 1]
  ? Inferred<To>
  : Inferred<To, MoveTargetPhases<T, From, To>[Phase<To>]>;

interface MoveTargetPhases<in out T, in out From, in out To> {
  known: [To] extends [AnyFunction] ? (value: From) => PathInput : AnyPath<T, To>;
  open: PathInput | ((value: From) => PathInput);
}

/** An object whose keys are paths into `T`, and whose values are their destinations. */
export type Renames<T, Given> = [Given, 0] extends [never, 1]
  ? Given
  : RenamesPhases<T, Given, 'now'>[Phase<Given>];

interface RenamesPhases<in out T, in out Given, in out Now> {
  known: [Given] extends [never] ? this['open'] : CheckRenames<T, Given, Now>;
  open: { readonly [from: string]: PathInput | ((from: string) => PathInput) };
}

type CheckRenames<T, Given, Now> = Given extends unknown
  ? object & {
      [From in keyof Given]-?: AreRight<T, From, Now> extends true
        ? MoveTarget<T, string, Given[From]>
        : Refused<{ wrongKey: From; expected: Source<T, From> }>;
    }
  : never;

/** `T` with what it has at `From` also at `To`. */
export type Copied<T, From, To> = T extends unknown ? ArrivedAt<T, To, Held<T, From>> : never;

/** `T` after each of `Moves`, a list of `[from, to]`. All values leave before any arrives. */
export type Moved<T, Moves extends readonly FromTo[]> = T extends object
  ? Routes<T, { [Index in keyof Moves]: Moves[Index][0] }> extends RouteSet<infer Sure, infer Maybe>
    ? [
        HasDynamic<Maybe | Route<T, DestinationOf<Moves[number]>>>,
        number extends Moves['length'] ? true : false,
        Nests<Route<T, DestinationOf<Moves[number]>>>,
      ] extends [false, false, false]
      ? Arrive<OmitBelow<T, Sure, Maybe>, T, Moves, Moves[number]>
      : AnyKeys<T>
    : never
  : T;

type FromTo = readonly [from: unknown, to: unknown];

/** Whether one destination lies inside another. The result then depends on the order of the moves. */
type Nests<Keys> = [Extract<Keys, KeysBelow<Keys>>] extends [never] ? false : true;

type KeysBelow<Keys> = Keys extends readonly unknown[]
  ? readonly [...Keys, unknown, ...unknown[]]
  : never;

/** What is left to say where any property may have been replaced. */
type AnyKeys<T> =
  IsAny<T> extends true ? T : T extends readonly unknown[] ? unknown[] : Record<string, unknown>;

type DestinationOf<One extends FromTo> = One extends unknown
  ? One[1] extends AnyFunction
    ? Returns<One[1], One[0]>
    : One[1]
  : never;

type Arrive<Done, T, Moves, All extends FromTo> = Moves extends readonly [
  infer First extends FromTo,
  ...infer Rest,
]
  ? Arrive<
      ArrivedAt<Done, DestinationOf<First>, Held<T, Rivals<All, DestinationOf<First>>>>,
      T,
      Rest,
      All
    >
  : Done;

/** The sources that go to `To`. The compiler keeps no order of keys, so any may be the last to arrive. */
type Rivals<All extends FromTo, To> = All extends unknown
  ? [KeysOf<To>] extends [KeysOf<DestinationOf<All>>]
    ? All[0]
    : never
  : never;

/** A source that holds `undefined` is not written. */
type ArrivedAt<T, To, Value> =
  IsAny<Value> extends true
    ? Stored<T, To, Value>
    : [Value] extends [undefined]
      ? T
      : undefined extends Value
        ? PerhapsStored<T, To, Defined<Value>>
        : Stored<T, To, Value>;

/** The moves of `moveAll`. */
export type EachTo<Paths, To> = Extract<
  { [Index in keyof Paths]: [Paths[Index], To] },
  readonly FromTo[]
>;

/** The moves of `renameFields`. */
export type Entries<Given, Left = keyof Given, Done extends FromTo[] = []> = [Left] extends [never]
  ? Done
  : string extends Left
    ? [string, string][]
    : OneOf<Left> extends infer From extends keyof Given
      ? Entries<Given, Exclude<Left, From>, [...Done, [From, Given[From]]]>
      : never;
