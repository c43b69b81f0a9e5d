import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../path/path-error';

/** Walking this much again costs less than remembering it. */
const SMALL = 64;
const MOST_RESULTS = 200_000;
const MOST_STEPS = 1_000_000;

/**
 * Keeps a walk from going on for ever in data whose objects link to each other in many ways. Mere
 * sharing is no fault: it steps in only once an object has been entered more often than the data has
 * links, which takes links that multiply.
 */
export class Repeats {
  /** All the keys that the walk has tried. */
  steps = 0;
  private repeatedSteps = 0;
  private repeatedResults = 0;
  private mostEntries = 0;
  private readonly entries = new Map<object, number>();
  /** The outermost object that the walk is inside and has been inside before. */
  private repeated: object | undefined;

  constructor(private readonly remedy: string) {}

  enter(node: object): void {
    const count = this.entries.get(node);
    if (count === undefined) return;
    this.entries.set(node, count + 1);
    this.mostEntries = Math.max(this.mostEntries, count + 1);
    this.repeated ??= node;
  }

  /** Returns whether the object, which was entered at `start` steps, is large enough to remember. */
  leave(node: object, start: number): boolean {
    if (this.repeated === node) this.repeated = undefined;
    const isLarge = this.steps - start > SMALL;
    if (isLarge && !this.entries.has(node)) this.entries.set(node, 1);
    return isLarge;
  }

  /** Counts one key, and the `results` that it gave. */
  step(results: number, path: PathInput): void {
    this.steps++;
    if (!this.repeated) return;
    this.repeatedSteps++;
    this.repeatedResults += results;
    if (
      this.mostEntries > this.steps - this.repeatedSteps &&
      (this.repeatedResults > MOST_RESULTS || this.repeatedSteps > MOST_STEPS)
    ) {
      throw new PathError(
        'CYCLE',
        path,
        `The data links to the same objects in too many ways: over 200,000 results or 1,000,000 steps are repeats. ${this.remedy}`,
      );
    }
  }
}
