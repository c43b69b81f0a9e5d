export type * from '../../types/core/inferred';
export { assoc, set, update } from './set';
export { remove, unset } from './unset';
