import { MAX_CHARACTERS, MAX_HOLES_IN_CALL, MAX_KEYS } from '../path/limits';
import { PathError } from '../path/path-error';

/** Shorter paths take about as much memory as the data that they name. */
const LONG = 1000;
const MOST_LONG_CHARACTERS = 100_000_000;
/** V8 hashes a longer string by its length alone, so keys of one length cost the square of their number. */
const LONGEST_HASHED = 16_383;
const MOST_COLLISIONS = 400;

/** What one call may list by path. */
export class FlattenLimits {
  private holes = 0;
  private characters = 0;
  private collisions = 0;
  private readonly lengths = new Set<number>();

  checkPath(path: string, depth: number): void {
    if (path.length > MAX_CHARACTERS || depth > MAX_KEYS)
      refuse(path, 'A path has over 100,000 characters or 10,000 keys');
  }

  countHoles(list: unknown[], path: string): void {
    this.holes += Math.max(list.length - Object.keys(list).length, 0);
    if (this.holes > MAX_HOLES_IN_CALL) {
      throw new PathError(
        'INDEX_TOO_LARGE',
        path,
        'Cannot list over 1,000,000 holes in one call. Use an object in place of the array',
      );
    }
  }

  countLeaf(path: string): void {
    const { length } = path;
    if (length <= LONG) return;
    this.characters += length;
    if (this.characters > MOST_LONG_CHARACTERS)
      refuse(path, 'The paths of over 1,000 characters add up to over 100,000,000');
    if (length <= LONGEST_HASHED) return;
    if (this.lengths.has(length) && ++this.collisions > MOST_COLLISIONS)
      refuse(path, 'Over 400 paths of over 16,383 characters repeat a length');
    this.lengths.add(length);
  }
}

function refuse(path: string, problem: string): never {
  throw new PathError('PATH_TOO_LONG', path, `${problem}. Flatten the inner parts one by one`);
}
