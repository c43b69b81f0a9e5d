// Nothing in this folder imports the main entry point, whose exports would name these types.
import { createCell } from 'keytrail/cell';

const cell = createCell({ db: { port: 1 } });

export const store = { ...cell, reset: () => cell.set('db.port', 1) };
export const { get, watch } = cell;
export const spread = <T>(value: T) => ({ ...createCell(value) });
