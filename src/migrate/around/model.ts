import type { SourceFile } from 'typescript';
import type { Origin } from '../find/origin';

/** A place that puts something else in the stead of lodash's functions. A moved call would miss it. */
export interface Override {
  kind: 'mock' | 'patch';
  file: SourceFile;
  position: number;
  /** How it is done, such as `vi.mock('lodash')`. */
  by: string;
  /** The functions. Without a list, it may be any of them. */
  functions?: string[];
}

export type FoundOverride = Omit<Override, 'file' | 'position'>;

/** The one function that a module is, or else the `keys` of the whole library that are replaced. */
export function functionsOf({ isFp, member }: Origin, keys?: string[]): string[] | undefined {
  if (isFp) return [];
  return member ? [member] : keys;
}
