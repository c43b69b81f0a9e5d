// Everyday calls of each entry point, with their results put to ordinary uses.
import {
  at,
  type Get,
  get,
  getOrThrow,
  invoke,
  omit,
  type Path,
  type PathTo,
  pick,
  property,
  set,
  toPath,
  trySet,
  update,
} from 'keytrail';
import { groupBy, keyBy, map, orderBy, sumBy } from 'keytrail/collection';
import { compile } from 'keytrail/compile';
import * as copying from 'keytrail/immutable';
import { increment, merge, pop, push } from 'keytrail/ops';
import { removeAll, select, updateAll } from 'keytrail/select';

export interface Member {
  id: number;
  name: string;
  pin?: string;
  home?: { city: string };
}
export interface Team {
  members: Member[];
  stats: { wins: number };
  label(): string;
}
declare const team: Team;
declare const member: Member;

export const city: string = get(team, 'members[0].home.city', 'Oslo');
export const wins: Get<Team, 'stats.wins'> = getOrThrow(team, ['stats', 'wins']);
export const explicit: number = get<Team, 'stats.wins'>(team, 'stats.wins');
export const both: [number, string] = at(member, 'id', 'name');
export const label: string = invoke(team, 'label');
export const same: Team = update(set(team, 'stats.wins', 1), 'stats.wins', (count) => count + 1);
export const stored: boolean = trySet(team, 'stats/wins', 2, { separator: '/' });
export const brief: Pick<Member, 'id' | 'name'> = pick(member, 'id', 'name');
export const safe = { ...omit(member, 'pin'), seen: true } as Member;
export const safeKeys = Object.keys(omit(member, 'pin')) as (keyof Omit<Member, 'pin'>)[];
export const ids: number[] = team.members.map(property('id'));
export const keys: string[] = toPath('members[0].name');
export const columns: Path<Member>[] = ['id', 'home.city'];
export const title: PathTo<Member, string> = 'name';

export const copy: Team = copying.set(team, 'members[0].name', 'Ada');
export const grown: number = copying.assoc(member, 'scores.best', 1).scores.best;

export const cities: string[] = select(team, 'members[*].home.city');
export const loud: Team = updateAll(team, 'members[*].name', (name) => name.toUpperCase());
export const open: Member[] = removeAll(team, 'members[*].pin').members;

export const longer: Team = push(
  increment(merge(team, 'stats', { wins: 1 }), 'stats.wins'),
  'members',
  member,
);
export const last: Member | undefined = pop(team, 'members');

export const names: string[] = map(orderBy(team.members, ['name', 'id'], ['asc', 'desc']), 'name');
export const byName: Record<string, Member[]> = groupBy(team.members, 'name');
export const byId: Record<number, Member> = keyBy(team.members, 'id');
export const total: number = sumBy(team.members, 'id');

export const accessors = compile('stats.wins');
export const compiled: number = accessors.get(accessors.set(team, 3));
