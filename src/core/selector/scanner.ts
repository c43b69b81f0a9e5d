import { PathError } from '../path/path-error';

/** The text of a selector, and how much of it has been read. */
export interface Scanner {
  readonly text: string;
  at: number;
}

/** Reads what a sticky pattern matches here, or else nothing. */
export function take(scanner: Scanner, pattern: RegExp): string | undefined {
  pattern.lastIndex = scanner.at;
  const found = pattern.exec(scanner.text)?.[0];
  scanner.at += found?.length ?? 0;
  return found;
}

/** Reads `expected` if it comes next. */
export function skip(scanner: Scanner, expected: string): boolean {
  const isNext = scanner.text.startsWith(expected, scanner.at);
  if (isNext) scanner.at += expected.length;
  return isNext;
}

/** Refuses the selector for a fault at the position `at`, counted from 0. */
export function fail(scanner: Scanner, problem: string, remedy: string, at = scanner.at): never {
  throw new PathError('INVALID_SELECTOR', scanner.text, `${problem} at position ${at}. ${remedy}`);
}
