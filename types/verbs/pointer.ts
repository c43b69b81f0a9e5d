import type { Split, Substitute } from '../core/path/tokenize';

/** What `fromPointer` returns: `PointerKeys<'/a~1b/0'>` is `['a/b', '0']`. */
export type PointerKeys<Pointer> = Pointer extends ''
  ? []
  : Pointer extends `/${infer Rest}`
    ? Unescaped<Split<Rest, '/'>>
    : Pointer extends `#${string}%${string}`
      ? string[]
      : Pointer extends `#${infer Plain}`
        ? PointerKeys<Plain>
        : string[];

type Unescaped<Keys> = {
  [Index in keyof Keys]: Substitute<Substitute<Keys[Index], '~1', '/'>, '~0', '~'>;
};
