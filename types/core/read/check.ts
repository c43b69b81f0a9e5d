/** What `getAs` checks a value with: a type guard, or a schema of the Standard Schema interface. */
export type Check = ((value: unknown) => value is unknown) | Schema;

/** As much of a Standard Schema as is needed to run it. */
export interface Schema {
  readonly '~standard': { readonly validate: (value: unknown) => Outcome | PromiseLike<Outcome> };
}

export type Outcome =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** One thing that is wrong with a field of `extract`, or with a variable of `fromEnv`. */
export interface FieldIssue {
  readonly field: string;
  /** The keys from the root. An index of an array is a number. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** The type of a value that has passed `Checker`. */
export type Output<Checker> = Checker extends {
  readonly '~standard': { readonly types?: infer Types };
}
  ? NonNullable<Types> extends { readonly output: infer Value }
    ? Value
    : unknown
  : Checker extends (value: unknown) => value is infer Value
    ? Value
    : unknown;
