import type { Node } from 'typescript';
import type { Binding, Call, Load, Usage } from '../find/model';
import { roleOf } from '../syntax';
import { ts } from '../typescript';

/**
 * Chooses the names in one file. keytrail's function gets its plain name where it can, and a lodash
 * import that had that name and is still needed becomes `lodashGet`. So the file needs no second
 * renaming when its last call has moved.
 */
export class Naming {
  /** The bindings that gave their name away and are still needed, with their new names. */
  readonly renamed = new Map<Binding, string>();
  readonly #given: { name: string; scope: Node }[] = [];
  readonly #usage: Usage;
  readonly #removed: ReadonlySet<Binding>;

  constructor(usage: Usage, removed: ReadonlySet<Binding>) {
    this.#usage = usage;
    this.#removed = removed;
  }

  /** The name for the function of `calls`, to be declared beside `load`. */
  forFunction(calls: Call[], load: Load): string {
    const { name } = calls[0].movable;
    const scope = load.statement.parent;
    const { binding } = calls[0].route;
    const isOnly = calls.every(({ route }) => route.binding === binding);
    if (binding?.origin.member && isOnly && scopeOf(binding) === scope) {
      const own = binding.name.text;
      const suits = own === name || (this.#removed.has(binding) && !/lodash/i.test(own));
      if (suits && !this.#isGiven(own, scope)) return this.#take(own, scope, [binding]);
    }
    const holders = this.#usage.bindings.filter(
      (each) => each.name.text === name && each.origin.member === name && !each.origin.isFp,
    );
    const held = holders.reduce((count, each) => count + 1 + each.references.length, 0);
    const isFree =
      held === (this.#usage.names.get(name)?.length ?? 0) && !this.#isGiven(name, scope);
    return isFree
      ? this.#take(name, scope, holders)
      : this.fresh(prefixed('keytrail', name), scope);
  }

  /** A name that starts with `wanted` and that the file does not have. */
  fresh(wanted: string, scope: Node): string {
    let name = wanted;
    for (let count = 2; this.#usage.names.has(name) || this.#isGiven(name, scope); count++)
      name = wanted + count;
    return this.#take(name, scope, []);
  }

  /** Whether a name means the same all over the file. */
  isUnshadowed(name: string): boolean {
    const identifiers = this.#usage.names.get(name) ?? [];
    return identifiers.filter((each) => roleOf(each) === 'declaration').length === 1;
  }

  #isGiven(name: string, scope: Node): boolean {
    return this.#given.some((each) => each.name === name && each.scope === scope);
  }

  #take(name: string, scope: Node, holders: Binding[]): string {
    this.#given.push({ name, scope });
    for (const each of holders) {
      if (!this.#removed.has(each) && !this.renamed.has(each))
        this.renamed.set(each, this.fresh(prefixed('lodash', name), scopeOf(each) ?? scope));
    }
    return name;
  }
}

export function prefixed(prefix: string, name: string): string {
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}

function scopeOf(binding: Binding): Node | undefined {
  return ts.findAncestor(binding.name, ts.isStatement)?.parent;
}
