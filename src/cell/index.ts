export type { Cell, CellListener, CellOptions, CellValue } from '../../types/cell/create-cell';
export type * from '../../types/core/inferred';
export { createCell } from './create-cell';
