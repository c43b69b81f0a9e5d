// As `../inferred.ts`, for selectors.
export type { KeyOfMatch, SelectedAt } from './selected';
