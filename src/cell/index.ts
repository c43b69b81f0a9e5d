export type { Cell, CellListener, CellOptions } from '../../types/cell/cell';
export { createCell } from './create-cell';
