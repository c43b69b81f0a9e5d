import type { Phase } from './phase';

/** What an argument that does not suit the function is compared with. The error shows why. */
export interface Refused<Reason> {
  readonly refused: Reason;
}

/** Joined to a parameter by `&`, refuses the argument for `Reason`, unless that is `never`. */
export type Barring<Reason> = [Reason] extends [never] ? unknown : Refused<Reason>;

/** `Barring` that gives way while `Reason` depends on a type parameter. */
export type Unless<Reason> = UnlessPhases<Reason>[Phase<Reason>];

interface UnlessPhases<in out Reason> {
  known: Barring<Reason>;
  open: unknown;
}

/** What a call with a wrong argument gives. Like the compiler's own, it keeps one error from causing more. */
// biome-ignore lint/suspicious/noExplicitAny: only a wrong argument gives this type
export type AfterError = any;
