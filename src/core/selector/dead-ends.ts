import type { States } from './states';

/**
 * The objects in which a walk found no match, so that it need not search them again when another link
 * leads there. A search that was turned back at an ancestor proves less: its result is provisional,
 * and holds only while that ancestor yields no match either.
 */
export class DeadEnds {
  /** How often the walk has been turned back, or has relied on a provisional result. */
  doubts = 0;
  /** By object and states, whether the result is provisional. */
  private readonly found = new Map<object, Map<string, boolean>>();
  private readonly provisional: [Map<string, boolean>, string][] = [];

  /** Names this moment, for `forgetSince`. */
  get mark(): number {
    return this.provisional.length;
  }

  has(node: object, states: States): boolean {
    // Most walks record none, and the size is faster to ask for than an entry.
    if (this.found.size === 0) return false;
    const isProvisional = this.found.get(node)?.get(states.join());
    if (isProvisional) this.doubts++;
    return isProvisional !== undefined;
  }

  add(node: object, states: States, isProvisional: boolean): void {
    const byStates = this.found.get(node) ?? new Map();
    this.found.set(node, byStates.set(states.join(), isProvisional));
    if (isProvisional) this.provisional.push([byStates, states.join()]);
  }

  forgetSince(mark: number): void {
    if (mark < this.mark)
      for (const [byStates, states] of this.provisional.splice(mark)) byStates.delete(states);
  }
}
