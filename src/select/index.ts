export type * from '../../types/core/inferred';
export type { Removed } from '../../types/core/selector/rebuild';
export type { Selected } from '../../types/core/selector/selected';
export type { CheckedSelector } from '../../types/select/checked-selector';
export type * from '../../types/select/inferred';
export { removeAll } from './remove-all';
export { select, selectEntries } from './select';
export { updateAll } from './update-all';
