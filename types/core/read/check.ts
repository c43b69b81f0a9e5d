import type { Holder } from '../value/keys-in';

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

/**
 * The type of a value that has passed `Checker`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Output<Checker> =
  Checker extends Typing<infer Types>
    ? SchemaSide<Types, 'output'>
    : Checker extends (value: unknown) => value is infer Value
      ? Value
      : unknown;

/** What a schema takes. */
export type SchemaInput<Checker> =
  Checker extends Typing<infer Types> ? SchemaSide<Types, 'input'> : unknown;

type Typing<Types> = { readonly '~standard': { readonly types?: Types } };

type SchemaSide<Types, Name extends string> =
  Types & {} extends Holder<Name, infer Value> ? Value : unknown;
