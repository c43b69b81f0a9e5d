// These are exported only for declarations. The compiler leaves them unresolved in a user's generic
// code, and the user's declaration files must be able to name them. Every entry point exports them.
// Add a type here only when a declaration test fails without it. Once released, its name must stay.

export type { IsBare } from '../compiler/bare';
export type { IfUnknown } from '../compiler/if-unknown';
export type { Unpaired } from '../compiler/inference';
export type { NarrowedFrom, Present } from '../compiler/phantom';
export type { At } from './read/at';
export type { HasPath } from './read/bind-path';
export type { Returned } from './read/call';
export type { Output } from './read/check';
export type { AsGiven, IfPaths } from './read/checked-list';
export type { Narrowed } from './read/exists';
export type { GetOr, ValueAt } from './read/get';
export type { IfPath } from './read/if-path';
export type { ResultAt } from './read/result';
export type { Defined, WithDefault, WithFallback } from './value/defined';
export type { MarkKey, NarrowedList } from './value/narrowed-from';
export type { DeepPart } from './value/part';
export type { Assoc, Zipped } from './write/assoc';
export type { Grown, Written } from './write/build';
export type { Omitted } from './write/omit';
export type { Picked } from './write/pick';
export type { CurrentValue } from './write/update';
