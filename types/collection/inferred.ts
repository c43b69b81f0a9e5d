// As `../core/inferred.ts`, for the functions of collections.
export type { ElementOf, NameOf, PositionOf, ValueOf, WithValues } from '../core/value/elements';
export type { Keyed } from '../core/value/grouping';
export type { Dropped, Falsy, Kept, Matching, NarrowedTo } from './filter';
export type { Spread } from './flat-map';
export type { Invoked } from './invoke-map';
export type { Yield, YieldLater } from './iteratee';
export type { OmittedBy, PickedBy, PropertyName, PropertyOf } from './pick-by';
export type { MoreElements } from './sets';
export type { Sum } from './sum';
