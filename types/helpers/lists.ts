/** The elements that `chunkExact` may add from `Pad`. */
export type Padding<Pad> = Pad extends readonly (infer Element)[]
  ? Element
  : Exclude<Pad, undefined>;

/** One element of each array. Any of them may have run out. */
export type ZipRow<Lists extends (readonly unknown[])[]> = {
  [Index in keyof Lists]: Lists[Index][number] | undefined;
};
