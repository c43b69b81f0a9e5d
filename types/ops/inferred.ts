// As `../core/inferred.ts`, for operations.

export type { PerMatch } from '../core/selector/per-match';
export type { Renamed } from '../core/selector/rebuild';
export type { Selected } from '../core/selector/selected';
export type { EntryOf, ListElement, Matched } from './matches';
export type {
  FilteredObject,
  MappedObject,
  OrAbsent,
  PerPair,
  SomeKeys,
} from './results';
