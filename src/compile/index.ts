export type { Compiled } from '../../types/compiled';
export { compile } from './compile';
