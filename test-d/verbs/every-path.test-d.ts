import { expectTypeOf } from 'expect-type';
import { get, type Path, type PathTo } from 'keytrail';

interface Row {
  id: number;
  owner?: { name: string; 'e.mail': string };
  tags: string[];
  at: [number, number];
  seen: Date;
}
expectTypeOf<Path<Row, 1>>().toEqualTypeOf<'id' | 'owner' | 'tags' | 'at' | 'seen'>();
expectTypeOf<Exclude<Path<Row>, keyof Row>>().toEqualTypeOf<
  | 'owner.name'
  | 'owner["e.mail"]'
  | `tags[${number}]`
  | 'tags[0]'
  | 'tags.length'
  | 'at[0]'
  | 'at[1]'
  | 'at.length'
>();
expectTypeOf<PathTo<Row, number>>().toEqualTypeOf<
  'id' | 'tags.length' | 'at[0]' | 'at[1]' | 'at.length'
>();
expectTypeOf<PathTo<Row, string>>().toBeNever();
expectTypeOf<PathTo<Row, string | undefined>>().toEqualTypeOf<
  'owner.name' | 'owner["e.mail"]' | `tags[${number}]` | 'tags[0]'
>();

declare const row: Row;
declare const stored: PathTo<Row, number>;
declare const anyPath: Path<Row>;
expectTypeOf(get(row, stored)).toEqualTypeOf<number>();
get(row, anyPath);

interface Link {
  next?: Link;
}
expectTypeOf<Path<Link, 2>>().toEqualTypeOf<'next' | 'next.next'>();
export const five: Path<Link> = 'next.next.next.next.next';
// @ts-expect-error
export const six: Path<Link> = 'next.next.next.next.next.next';

type Zoo = { pens: Record<string, { size: number }> };
export const pen: PathTo<Zoo, number | undefined> = 'pens.north.size';
// @ts-expect-error
export const typo: PathTo<Zoo, number | undefined> = 'pens.north.sise';

// Below a DOM object, two levels are listed unless a depth is given.
type Anchored = { name: string; anchor: HTMLElement | null };
export const columns: PathTo<Anchored, string | undefined>[] = ['name', 'anchor.style.color'];
// @ts-expect-error
export const tooDeep: PathTo<Anchored, string | undefined> = 'anchor.parentElement.style.color';

// An `addEventListener` does not make a DOM object.
interface Task extends EventTarget {
  name: string;
  parent?: Task;
}
export const grandparent: Path<Task> = 'parent.parent.name';
// @ts-expect-error
export const slip: Path<Task> = 'parent.nmae';
