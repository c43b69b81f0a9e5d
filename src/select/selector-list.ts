import type { PathInput } from '../../types/core/path/keys';
import { PathError } from '../core/path/path-error';

/**
 * Passes on the matches of `selector`, unless it is a list of selectors such as
 * `['**.password', '**.token']`. An array is one path of literal keys, so that list would match
 * nothing and leave the secrets in place. Data that does have such keys is matched as usual.
 */
export function unlessSelectorList<Match>(matches: Match[], selector: PathInput): Match[] {
  if (matches.length === 0 && Array.isArray(selector) && selector.some(startsAtAnyDepth)) {
    throw new PathError(
      'INVALID_SELECTOR',
      selector,
      "An array is one path of literal keys. Pass one selector, as in '**.password|token'",
    );
  }
  return matches;
}

function startsAtAnyDepth(key: unknown): boolean {
  return typeof key === 'string' && /^\*\*[.[]/.test(key);
}
