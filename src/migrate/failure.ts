/** A problem that the user can fix. It is printed as it is, with no stack. */
export class Failure extends Error {}

/** A mistake in the command line. */
export class UsageFailure extends Failure {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
