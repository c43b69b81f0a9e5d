export type * from '../../types/core/inferred';
export type { KeyResult } from '../../types/core/read/callback';
export type { ElementOf } from '../../types/core/value/elements';
export type { Defaulted } from '../../types/helpers/defaults';
export type {
  Debounced,
  DebounceOptions,
  MemoCache,
  Memoized,
  StateAction,
  ThrottleOptions,
  TimerId,
} from '../../types/helpers/functions';
export type { Placeholder } from '../../types/helpers/partial';
export { actions, lift } from './actions';
export { chunk, chunkAll, chunkExact } from './chunk';
export { compose } from './compose';
export { cycle, cyclic } from './cycle';
export { debounce, throttle } from './debounce';
export { defaults } from './defaults';
export { defer, deferred } from './defer';
export { dispatcher } from './dispatcher';
export { iterateUntil } from './iterate-until';
export { keepIndexed } from './keep-indexed';
export { memoize } from './memoize';
export { once } from './once';
export { partial, placeholder } from './partial';
export { reductions } from './reductions';
export { splitAt, takeSkipping } from './split';
export { endsWith, escape, parseInt, unescape } from './text';
export { interpose, weave, zip } from './weave';
