// As `../core/inferred.ts`, for the functions that only the main entry point has.

export type { FieldIssue } from '../core/read/check';
export type { PerMatch } from '../core/selector/per-match';
export type { Selected, SelectedAt, SelectedOr } from '../core/selector/selected';
export type { FieldResult } from './extract';
export type { EnvLayer, EnvMark, EnvPart, WithEnv } from './from-env';
export type { Overlaid } from './overlay';
