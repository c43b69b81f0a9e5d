export type * from '../../types/inferred';
export { assoc, set, update } from './set';
export { remove, unset } from './unset';
