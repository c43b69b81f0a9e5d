// As `../inferred.ts`, for steps and field helpers.

export type { KeyResult } from '../collection/key-result';
export type { Merged } from './changed';
export type { Gives } from './verbs';
