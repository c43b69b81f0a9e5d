import type { IfUnknown } from '../compiler/if-unknown';
import type { Exact } from '../compiler/inference';
import type { AsGiven, CheckedPaths, IfPaths, PathArguments } from '../core/read/checked-list';
import type { CheckedPath } from '../core/read/checked-path';
import type { ValueAt } from '../core/read/get';
import type { WithDefault } from '../core/value/defined';
import type { Assoc } from '../core/write/assoc';
import type { CopyValue, NewCopyValue } from '../core/write/new-value';
import type { Omitted } from '../core/write/omit';
import type { Removable } from '../core/write/permitted';
import type { Picked } from '../core/write/pick';
import type { Rewritten } from '../core/write/rewritten';
import type { CopyUpdater } from '../core/write/update';
import type { Flowed } from './flow';

/** The callback of `update`. While the data is unknown, the literals that it returns keep their types. */
export type StepUpdater<T, P> = IfUnknown<T, (current: T) => Exact, CopyUpdater<T, P>, P>;

export interface PathVerbs<T, A, B, Now> {
  get: { takes: [CheckedPath<T, A>]; gives: ValueAt<T, A> };
  getOr: { takes: [unknown, CheckedPath<T, B>]; gives: WithDefault<ValueAt<T, B>, A> };
  has: { takes: [CheckedPath<T, A>]; gives: boolean };
  set: { takes: [CheckedPath<T, A>, NewCopyValue<T, A>]; gives: Rewritten<T, A, B, Now> };
  update: {
    takes: [CheckedPath<T, A>, CopyUpdater<T, A>];
    gives: Rewritten<T, A, CopyValue<T, A>, Now>;
  };
  unset: { takes: [CheckedPath<T, A> & Removable<T, A>]; gives: Rewritten<T, A, undefined, Now> };
  assoc: { takes: [unknown, unknown]; gives: Assoc<T, A, B> };
  pick: { takes: [PathList<T, A>]; gives: IfPaths<T, A, Picked<T, AsGiven<A>>> };
  omit: { takes: [PathList<T, A>]; gives: IfPaths<T, A, Omitted<T, AsGiven<A>>> };
  flow: { takes: [unknown]; gives: Flowed<T, A> };
}

type PathList<T, Paths> = Paths extends PathArguments ? Readonly<CheckedPaths<T, Paths>> : never;
