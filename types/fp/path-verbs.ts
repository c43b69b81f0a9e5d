import type { Assoc } from '../assoc';
import type { CheckedPath } from '../checked-path';
import type { Found } from '../collection/iteratee';
import type { WithDefault } from '../get';
import type { Omitted } from '../omit';
import type { CheckedPaths, Listed, PathArguments } from '../paths';
import type { Picked } from '../pick';
import type { CopyValue, Removable } from '../set-value';
import type { Handed, IfPaths } from './arguments';
import type { Flowed } from './flow';

export type Update<T, P> = NoInfer<(current: Handed<T, P>) => CopyValue<T, P>>;

export interface PathVerbs<T, A, B> {
  get: { takes: [CheckedPath<T, A>]; gives: Found<T, A> };
  getOr: { takes: [unknown, CheckedPath<T, B>]; gives: WithDefault<Found<T, B>, A> };
  has: { takes: [CheckedPath<T, A>]; gives: boolean };
  set: { takes: [CheckedPath<T, A>, CopyValue<T, A>]; gives: T };
  update: { takes: [CheckedPath<T, A>, Update<T, A>]; gives: T };
  unset: { takes: [CheckedPath<T, A> & Removable<T, A>]; gives: T };
  assoc: { takes: [unknown, unknown]; gives: Assoc<T, A, B> };
  pick: { takes: [EachPath<T, A>]; gives: IfPaths<T, Listed<A>, Picked<T, A>> };
  omit: { takes: [EachPath<T, A>]; gives: IfPaths<T, Listed<A>, Omitted<T, A>> };
  flow: { takes: [unknown]; gives: Flowed<T, A> };
}

type EachPath<T, Paths> = Paths extends PathArguments ? Readonly<CheckedPaths<T, Paths>> : never;
