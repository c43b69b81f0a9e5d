// As `../core/inferred.ts`, for steps and field helpers.

export type { KeyResult } from '../core/read/callback';
export type { Merged } from './set-field';
export type { Tested } from './step';
export type { Gives } from './verbs';
