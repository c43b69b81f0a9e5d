// As `../inferred.ts`, for the functions of collections.
export type { ElementOf, NameOf, ValueOf, WithValues } from './element';
export type { Yield, YieldLater } from './iteratee';
export type { Dropped, Kept } from './kept';
export type { Keyed } from './keyed';
export type { Invoked } from './method';
export type { Sum } from './numeric';
export type { MoreElements } from './operands';
export type { OmittedBy, PickedBy } from './picked-by';
export type { Spread } from './spread';
