import { defaults } from 'keytrail/helpers';
import { copies, type Kinds, owning, reading } from './kinds';

export const kinds: Kinds = {
  ...reading(`
    actions chunk chunkAll chunkExact compose cycle cyclic debounce defer deferred dispatcher endsWith
    escape interpose iterateUntil keepIndexed lift memoize once parseInt partial placeholder reductions
    splitAt takeSkipping throttle unescape weave zip
  `),
  defaults: copies((key) => defaults({}, owning(key))),
};
