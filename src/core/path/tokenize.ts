const DOT = 46;
const OPEN = 91;
const CLOSE = 93;

/**
 * What a bracket may hold besides a bare key: a decimal number or a quoted key. A failed try ends
 * at the next unescaped quote of its kind, and no later try of that kind starts before there, so
 * unclosed quotes keep the scan linear.
 */
const ENCLOSED = /(-?\d+\.\d+)]|"((?:[^"\\]|\\.)*)"]|'((?:[^'\\]|\\.)*)']/y;

/**
 * Splits a path string into keys as lodash's `toPath` does, in one pass.
 * Its twin for the compiler is `Tokenize` in `types/core/path/tokenize.ts`.
 */
export function tokenize(path: string): string[] {
  const keys: string[] = [];
  let start = 0;
  // A separator is `.` or `[]`. Another separator or the end after one leaves an empty key.
  let afterSeparator = path[0] === '.';
  for (let at = 0; at <= path.length; at++) {
    // The end acts as a last dot. Reading past it would also slow `charCodeAt` down.
    const code = at < path.length ? path.charCodeAt(at) : DOT;
    if (code === DOT || code === OPEN || code === CLOSE) {
      const isEmptyPair = code === OPEN && path[at + 1] === ']';
      const isSeparator = code === DOT || isEmptyPair;
      if (at > start || (afterSeparator && isSeparator)) keys.push(path.slice(start, at));
      afterSeparator = isSeparator;
      if (isEmptyPair) at++;
      else if (code === OPEN) {
        ENCLOSED.lastIndex = at + 1;
        const match = ENCLOSED.exec(path);
        if (match) {
          keys.push((match[1] ?? match[2] ?? match[3]).replace(/\\(.)/g, '$1'));
          at += match[0].length;
        }
      }
      start = at + 1;
    }
  }
  return keys;
}
