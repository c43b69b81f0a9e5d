import type { Phase } from './phase';

/**
 * What an argument that does not suit the function is compared with. A type cannot raise an error,
 * but the compiler prints the type of the parameter, as in `Refused<"this property is readonly">`.
 */
export interface Refused<Reason> {
  readonly refused: Reason;
}

/**
 * Joined to a parameter by `&`, it refuses the argument for `Reason`. If there is none, `Reason` is
 * `never` and this is `unknown`, which leaves the parameter as it is.
 */
export type Barring<Reason> = [Reason] extends [never] ? unknown : Refused<Reason>;

/** `Barring` that takes anything while `Reason` waits, where `Barring` would take nothing. */
export type Unless<Reason> = UnlessPhases<Reason>[Phase<Reason>];

interface UnlessPhases<in out Reason> {
  known: Barring<Reason>;
  open: unknown;
}

/** What a call with a wrong argument gives. Like the compiler's own, it keeps one error from causing more. */
// biome-ignore lint/suspicious/noExplicitAny: only a wrong argument gives this type
export type AfterError = any;
