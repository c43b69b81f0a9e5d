import type { Asked, IsOpen } from './now';

/**
 * Whether a path `P` held a bare type parameter where it was passed, as `P extends string` and
 * `` `owner.${Key}` `` do. Write `IsBare<keyof P, Unpaired<P>>`.
 *
 * After a typo, `get(pair, 'lfet')` is an error, and has the type of `left` so that no more errors
 * follow. Through `<P extends string>(path: P) => get(pair, path)` the same typo is no error, so the
 * result must not claim a value. By then both results are `ValueAt<Pair, 'lfet'>`, so the difference
 * has to be noted earlier, and kept as a type argument:
 *
 * 1. In our own signatures `P` may be any path, so it need not have a `length`, and the condition waits.
 * 2. At a call, `P` becomes a literal or the wrapper's own path. Both have a `length`, so the
 *    condition is decided. `Gate` still waits only for the second, and `IsOpen` tells the two apart.
 * 3. The answer is a plain `true` or `false`, which stays when the wrapper's `P` is filled in.
 *
 * A wrapper over `CheckedPath` with `P extends PathInput` is still waiting at step 2, and ends as
 * `false`. It does not take `P` itself, since these two arguments are the same for all literal texts,
 * which has the answer cached.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type IsBare<Keys, Gate> =
  Asked<'length'> extends Asked<infer _Length extends Keys, infer Now> ? IsOpen<Gate, Now> : false;
