export type { Cell, CellListener, CellOptions, CellValue } from '../../types/cell/cell';
export type * from '../../types/inferred';
export { createCell } from './create-cell';
