/** The types that every generated call works on. `Foreign` has no key in common with the others. */
export const model = `
export interface Bounds { width: number; height: number }
export interface Remark { text: string }
export class Goods {
  title = '';
  count = 0;
  label = '';
  active = true;
  scores: number[] = [];
  bounds: Bounds = { width: 0, height: 0 };
  remark?: Remark;
  action = () => 0;
}
export class Stall extends Goods {
  inner = new Goods();
  rows: Goods[] = [];
}
export interface Crate<Content> extends Goods { item: Content }
export interface Foreign { spare: Goods; amount: number }
export declare const index: number;
export declare const anything: never;
export declare function isText(value: unknown): value is string;
`;

/** What a path may have to lead to: a key of `Goods`, its type, and a member that this type has. */
export const leaves = {
  any: { key: 'count', type: 'number', member: 'toFixed' },
  number: { key: 'count', type: 'number', member: 'toFixed' },
  string: { key: 'label', type: 'string', member: 'trim' },
  boolean: { key: 'active', type: 'boolean', member: 'valueOf' },
  array: { key: 'scores', type: 'number[]', member: 'length' },
  object: { key: 'bounds', type: 'Bounds', member: 'width' },
  optional: { key: 'remark', type: 'Remark | undefined', member: 'text' },
  method: { key: 'action', type: '(() => number)', member: 'call' },
};

export type Leaf = keyof typeof leaves;

/** Swaps the second and third letter. */
export const misspelled = (key: string) => key[0] + key[2] + key[1] + key.slice(3);
