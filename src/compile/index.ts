export type { Compiled } from '../../types/compiled';
export type * from '../../types/inferred';
export { compile } from './compile';
