// As `../core/inferred.ts`, for selectors.
export type { KeyOfMatch, SelectedAt } from '../core/selector/selected';
