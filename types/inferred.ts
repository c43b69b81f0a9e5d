// The types that the compiler leaves unresolved in a user's generic code. Every entry point exports
// them, so that the user's declaration files can name them.
export type { Assoc, Zipped } from './assoc';
export type { Grown, Written } from './build';
export type { Returned } from './call';
export type { IfUnknown } from './compiler/if-unknown';
export type { Defined, GetOr, IfPath, ResultAt, ValueAt, WithDefault, WithFallback } from './get';
export type { HasPath, ValueLater } from './later';
export type { Narrowed, Present } from './narrow';
export type { NarrowedFrom } from './narrowed-from';
export type { Omitted } from './omit';
export type { AsGiven, At, DeepPart, IfPaths } from './paths';
export type { Picked } from './pick';
export type { Output } from './schema';
export type { CurrentValue } from './set-value';
