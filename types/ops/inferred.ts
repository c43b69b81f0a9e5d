// As `../inferred.ts`, for operations.
export type { Selected } from '../fp/arguments';
export type { Renamed } from '../select/reshape';
export type {
  FilteredObject,
  Grouped,
  IfAbsent,
  MappedObject,
  PerMatch,
  PerPair,
  ZippedObject,
} from './results';
export type { ListElement, Matched } from './target';
