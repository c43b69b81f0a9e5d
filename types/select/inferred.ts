// As `../core/inferred.ts`, for selectors.
export type { KeyOfMatch, SelectedAt, SelectedOr } from '../core/selector/selected';
