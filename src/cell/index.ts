// The types of the methods' parameters are here too, for the declaration of a cell that is spread.

export type {
  Cell,
  CellListener,
  CellOptions,
  CellValue,
  NextValue,
} from '../../types/cell/create-cell';
export type { Exact } from '../../types/compiler/inference';
export type * from '../../types/core/inferred';
export type { PathInput } from '../../types/core/path/keys';
export type { CheckedPath } from '../../types/core/read/checked-path';
export type { LikeValueAt } from '../../types/core/read/get';
export type { NewCopyValue } from '../../types/core/write/new-value';
export type { Removable } from '../../types/core/write/permitted';
export type { CopyUpdater } from '../../types/core/write/update';
export { createCell } from './create-cell';
