import type { IterateeInput } from '../../types/collection/iteratee';
import type { Collection } from '../../types/core/value/elements';
import { elementsOf } from '../core/value/elements';
import { type Add, fileByKey } from '../core/value/grouping';
import { callbackOf } from './callback';

/** `fileByKey` for a collection and an iteratee. */
export function gather<Entry>(collection: Collection, by: IterateeInput, add: Add<Entry>): object {
  const keyOf = callbackOf(by);
  return fileByKey(elementsOf(collection), keyOf, add);
}
