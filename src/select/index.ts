export type * from '../../types/inferred';
export type { CheckedSelector } from '../../types/select/checked-selector';
export type * from '../../types/select/inferred';
export type { Removed } from '../../types/select/reshape';
export type { Selected } from '../../types/select/selected';
export { removeAll } from './remove-all';
export { select, selectEntries } from './select';
export { updateAll } from './update-all';
