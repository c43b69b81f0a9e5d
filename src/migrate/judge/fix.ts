import type { CallExpression, Node } from 'typescript';
import { DOCS } from '../docs';
import type { Call } from '../find/model';

/** What a trial has shown of a call that adds a compile error. */
export interface Refusal {
  /** The call as it was compiled with keytrail. */
  moved?: CallExpression;
  /** Where the error is, if it is in the call's own arguments. */
  refused?: Node;
  /** The type of its result as text, with lodash and with keytrail. */
  before: string;
  after: string;
}

const WRITERS = ['set', 'setWith', 'update', 'updateWith'];

export const GENERAL_FIX = `Move it with --all, and mend what the compiler points out: see ${DOCS.compileErrors}.`;

/** The usual fix for a compile error, in a line. */
export function fixFor({ movable, call }: Call, refusal: Refusal): string {
  const { name, shape } = movable;
  const { moved, refused, before, after } = refusal;
  const at = refused
    ? moved?.arguments.findIndex(({ pos, end }) => pos <= refused.pos && refused.end <= end)
    : undefined;
  const isPath = shape === 'path' ? at === 1 : shape === 'paths' && at !== undefined && at > 0;
  if (isPath && name === 'unset')
    return 'Declare the key as optional, or use `omit` for a copy without it.';
  if (isPath && WRITERS.includes(name))
    return 'Declare the key as a writable one, or use `assoc` of keytrail/immutable to add it.';
  if (isPath) return 'Declare the key in the type, or hold the object in a variable of `unknown`.';
  if (call.typeArguments)
    return 'Put the types on the arguments or the callback, in the place of the type arguments.';
  if (at === 2 && WRITERS.includes(name))
    return 'Write a value of the type that the path has, or widen that type.';
  if (at === 0) return 'Narrow the first argument to a type that the function can take.';
  if (refused) return "Declare the key in the elements' type, or pass a callback that fits them.";
  if (after.startsWith('is '))
    return 'The check narrows its argument. Declare the key as optional in its type.';
  if (after === 'unknown')
    return `The result is \`unknown\`. Narrow it${name === 'get' ? ', or use `getAs`' : ''}.`;
  if (after.endsWith('| undefined') && !before.endsWith('| undefined'))
    return `The result may be \`undefined\`. ${name === 'get' ? 'Pass a default, or use `getOrThrow`' : 'Check it first'}.`;
  return after === before
    ? GENERAL_FIX
    : "The result has another type than lodash's. Fit the code that takes it to that type.";
}
