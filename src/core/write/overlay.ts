import { PathError } from '../path/path-error';
import { type Container, define, ownKeys } from '../value/container';
import { copyParent } from '../value/copy';
import { isPlainData, isPlainObject } from '../value/kind';

/** The objects that make up one object of the result. The base's is absent if a layer replaced it. */
type Pile = [base: Container | undefined, ...layers: Container[]];

/** The result for each pile, found by its objects in turn. */
interface Results {
  result?: Container;
  next?: Map<unknown, Results>;
}

const MOST_REPEATS = 200_000;

/**
 * New data from a base and its layers, which are `values` in that order. It builds each pile once and
 * changes none later, so cycles end, and a layer over one use of a shared object leaves the others alone.
 */
export function overlayAll(values: unknown[]): unknown {
  const results: Results = {};
  const unfilled: [Container, Pile][] = [];
  const met = new Set<Container>();
  let links = 0;

  function resultOf(atPlace: unknown[]): unknown {
    const [base, ...layers] = survivors(atPlace);
    if (base !== undefined && !isPlainData(base)) return base;
    if (!base && layers.length === 0) return undefined;
    const pile: Pile = [base, ...layers];
    const entry = pile.reduce(entryAfter, results);
    if (!entry.result) {
      entry.result = base ? copyParent(base, []) : emptyLike(layers[0]);
      unfilled.push([entry.result, pile]);
    }
    return entry.result;
  }

  function countLinks(source: Container | undefined): void {
    if (!source || met.has(source)) return;
    met.add(source);
    links += ownKeys(source).length;
  }

  const top = resultOf(values);
  // An array also visits what is added to it on the way.
  for (const [result, pile] of unfilled) {
    pile.forEach(countLinks);
    // Mere sharing makes no more piles than the data has links. Cycles of different lengths multiply.
    if (unfilled.length > links + MOST_REPEATS) refuseRepeats();
    const [, ...layers] = pile;
    for (const [key, atKey] of valuesByKey(result, layers)) define(result, key, resultOf(atKey));
  }
  return top;
}

/** The last value that replaces all before it, or else the base's, and the plain objects over that. */
function survivors([base, ...layers]: unknown[]): [bottom: unknown, ...layers: Container[]] {
  let bottom = base;
  let above: Container[] = [];
  for (const layer of layers) {
    if (isPlainObject(layer)) above.push(layer);
    else if (layer !== undefined) [bottom, above] = [layer, []];
  }
  return [above.length === 0 || isPlainObject(bottom) ? bottom : undefined, ...above];
}

/** For each key, the value in the copy of the base, and then those that layers give. */
function valuesByKey(copy: Container, layers: Container[]): Map<PropertyKey, unknown[]> {
  const values = new Map<PropertyKey, unknown[]>(ownKeys(copy).map((key) => [key, [copy[key]]]));
  for (const layer of layers) {
    for (const key of ownKeys(layer)) {
      const value = layer[key];
      if (value === undefined) continue;
      const atKey = values.get(key) ?? [undefined];
      atKey.push(value);
      values.set(key, atKey);
    }
  }
  return values;
}

function entryAfter(entry: Results, source: unknown): Results {
  entry.next ??= new Map();
  const next = entry.next.get(source) ?? {};
  entry.next.set(source, next);
  return next;
}

function emptyLike(source: Container): Container {
  return Object.getPrototypeOf(source) ? {} : Object.create(null);
}

function refuseRepeats(): never {
  throw new PathError(
    'CYCLE',
    [],
    'The layers link to the same objects in too many ways: over 200,000 results are repeats. Omit the links first',
  );
}
