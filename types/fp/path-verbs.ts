import type { Assoc } from '../assoc';
import type { CheckedPath } from '../checked-path';
import type { IfUnknown } from '../compiler/if-unknown';
import type { Exact, ValueAt, WithDefault } from '../get';
import type { Omitted } from '../omit';
import type { AsGiven, CheckedPaths, IfPaths, PathArguments } from '../paths';
import type { Picked } from '../pick';
import type { CopyUpdater, NewCopyValue, Removable } from '../set-value';
import type { Flowed } from './flow';

/** The callback of `update`. While the data is unknown, the literals that it returns keep their types. */
export type StepUpdater<T, P> = IfUnknown<T, (current: T) => Exact, CopyUpdater<T, P>, P>;

export interface PathVerbs<T, A, B> {
  get: { takes: [CheckedPath<T, A>]; gives: ValueAt<T, A> };
  getOr: { takes: [unknown, CheckedPath<T, B>]; gives: WithDefault<ValueAt<T, B>, A> };
  has: { takes: [CheckedPath<T, A>]; gives: boolean };
  set: { takes: [CheckedPath<T, A>, NewCopyValue<T, A>]; gives: T };
  update: { takes: [CheckedPath<T, A>, CopyUpdater<T, A>]; gives: T };
  unset: { takes: [CheckedPath<T, A> & Removable<T, A>]; gives: T };
  assoc: { takes: [unknown, unknown]; gives: Assoc<T, A, B> };
  pick: { takes: [PathList<T, A>]; gives: IfPaths<T, A, Picked<T, AsGiven<A>>> };
  omit: { takes: [PathList<T, A>]; gives: IfPaths<T, A, Omitted<T, AsGiven<A>>> };
  flow: { takes: [unknown]; gives: Flowed<T, A> };
}

type PathList<T, Paths> = Paths extends PathArguments ? Readonly<CheckedPaths<T, Paths>> : never;
