import type { PathInput } from '../../../types/core/path/keys';
import { type Container, isContainer, isEnumerable, ownProperty } from '../value/container';
import { copyParent } from '../value/copy';
import { checkOwnJson } from '../write/copy-field';
import { copyWrite } from '../write/copying';
import { keyInList } from './children';
import { isCause } from './hidden';
import { isHandle, isSurelyUnlinked, type Link, linksFrom } from './links';
import { bottomUp, containerAt, type DataPlace, keysBy } from './place';

/** The one copy of each object from which a match can be reached, by its original. */
export type Twins = Map<unknown, Container>;

/**
 * Copies data in which a match can be reached through a cycle, or through a property that selectors
 * skip. Copying only the way to each match would leave such links on the originals. For any other
 * data it gives `undefined`. With `areRemoved`, what lies in the matches is not looked at.
 */
export function copyLinked(
  root: unknown,
  matches: readonly DataPlace[],
  path: PathInput,
  areRemoved: boolean,
): Twins | undefined {
  if (matches.length === 0 || !isContainer(root) || isSurelyUnlinked(root)) return undefined;
  const parents = new Set(bottomUp(matches).flatMap(({ above }) => above ?? []));
  const onTheWay = new Set([...parents].map(containerAt));
  const removed = keysBy(areRemoved ? matches : [], ({ above }) => above?.value);
  const inbound = inboundLinks(onTheWay, removed);

  // A set also visits what is added to it on the way.
  const stale = new Set(onTheWay);
  for (const node of stale) for (const { from } of inbound.get(node) ?? []) stale.add(from);
  const links = [...stale].flatMap((node) => inbound.get(node) ?? []);
  if (!links.some(isSkipped) && !hasCycle(stale, links, inbound)) return undefined;

  const twins: Twins = new Map();
  // A handle cannot be copied, and a copy of its owner must not work the original's.
  for (const node of stale) twins.set(node, isHandle(node) ? { ...node } : copyParent(node, path));
  for (const { from, key, to } of links) {
    checkOwnJson(Object(twins.get(from)), key, twins.get(to), path);
    const property = { ...ownProperty(twins.get(to)), enumerable: isEnumerable(from, key) };
    Object.defineProperty(twins.get(from), key, property);
  }
  // The selector may also have come through getters, which are no links.
  const copies = new Set(twins.values());
  for (const { above, key, value } of parents)
    if (above) copyWrite(twins.get(above.value), [key], twins.get(value), path, copies, true);
  return twins;
}

/** The links to each object that can be reached from `starts`, apart from those that are removed. */
function inboundLinks(
  starts: Set<Container>,
  removed: Map<unknown, Set<PropertyKey>>,
): Map<Container, Link[]> {
  const inbound = new Map([...starts].map((node): [Container, Link[]] => [node, []]));
  // A map also visits what is added to it on the way.
  for (const node of inbound.keys()) {
    const gone = removed.get(node);
    for (const link of linksFrom(node)) {
      if (gone?.has(Array.isArray(node) ? keyInList(node, link.key) : link.key)) continue;
      const known = inbound.get(link.to);
      if (known) known.push(link);
      else inbound.set(link.to, [link]);
    }
  }
  return inbound;
}

/** Whether a `**` passes a link by. */
function isSkipped({ from, key }: Link): boolean {
  return typeof key === 'symbol' || !(isEnumerable(from, key) || isCause(from, key));
}

/** Takes away, one by one, the objects that link to no other. Only a cycle keeps some from going. */
function hasCycle(nodes: Set<Container>, links: Link[], inbound: Map<Container, Link[]>): boolean {
  const outbound = new Map<Container, number>();
  for (const { from } of links) outbound.set(from, (outbound.get(from) ?? 0) + 1);
  const taken = [...nodes].filter((node) => !outbound.has(node));
  for (const node of taken) {
    for (const { from } of inbound.get(node) ?? []) {
      const left = (outbound.get(from) ?? 0) - 1;
      outbound.set(from, left);
      if (left === 0) taken.push(from);
    }
  }
  return taken.length < nodes.size;
}
