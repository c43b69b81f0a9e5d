// A user's program with pipelines. Each exported type must be one that a declaration file can name.
import { groupBy, iteratee, mapValues, partition } from 'keytrail/collection';
import {
  doPropOf,
  filter,
  flow,
  getFields,
  has,
  map,
  mergeWith,
  move,
  orderBy,
  pipe,
  renameFields,
  set,
  setField,
  setIn,
  setVal,
  take,
} from 'keytrail/fp';

export interface Player {
  name: string;
  side: 'home' | 'away';
  stats: { goals: number; cards?: number };
}
const players: Player[] = [
  { name: 'Ines', side: 'home', stats: { goals: 1 } },
  { name: 'Odile', side: 'away', stats: { goals: 2, cards: 1 } },
];

export const names = map('name');
export const best = flow(orderBy('stats.goals', 'desc'), take(1), names);
export const typed = flow((all: Player[]) => all, map('stats.goals'));
export const scorers = filter((player: Player) => player.stats.goals > 0);
export const booked = has('stats.cards');
export const reset = set('stats.goals', 0);
export const isHome = iteratee({ side: 'home' });
export const moveName = move('name');
export const flatten = move('stats.goals', 'goals');
export const rename = renameFields({ name: 'player.name' });
export const label = setField('label', (player: Player) => player.name);
export const summary = getFields({ goals: 'stats.goals' });
export const mark = mergeWith({ seen: true });
export const setName = setIn('name');
export const clear = setVal(0, players[0]);
export const readText = doPropOf(String, players[0]);
export const bySide = groupBy(players, 'side');
export const sizes = mapValues(bySide, 'length');
export const split = partition(players, booked);
export const moved = pipe(players, map(flatten), map(rename), map(mark));

const winners: string[] = best(players);
if (winners.join() !== 'Odile' || moved[1].goals !== 2 || sizes.home !== 1)
  throw new Error('Failed: pipelines');
