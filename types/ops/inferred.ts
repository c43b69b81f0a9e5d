// As `../inferred.ts`, for operations.

export type { Renamed } from '../select/reshape';
export type { Selected } from '../select/selected';
export type {
  FilteredObject,
  IfAbsent,
  MappedObject,
  PerMatch,
  PerPair,
  SomeKeys,
} from './results';
export type { EntryOf, ListElement, Matched } from './target';
