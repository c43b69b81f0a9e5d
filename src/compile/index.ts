export type { Compiled } from '../../types/compile/compile';
export type * from '../../types/core/inferred';
export { compile } from './compile';
