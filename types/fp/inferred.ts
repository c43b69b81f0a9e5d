// As `../inferred.ts`, for steps and field helpers.
export type { Gives } from './verbs';
