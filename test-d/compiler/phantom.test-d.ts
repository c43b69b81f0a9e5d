import type {
  NarrowedFrom,
  Present,
  PresentInList,
  Remembered,
} from '../../types/compiler/phantom';
import { same, some, test } from './test';

interface Cart {
  total: number;
  coupon?: string;
}
type Checked = Cart & { coupon: string } & NarrowedFrom<Cart>;

test('NarrowedFrom: a mapped type over never has no members that code could notice', () => {
  same<keyof Checked, keyof Cart>();
  some<Required<Cart>>() satisfies Checked;
  some<{ id: unknown } & NarrowedFrom<{}>>() satisfies Record<string, unknown>;
});

test('Remembered: the compiler infers between identical members of two intersections', () => {
  same<Remembered<Checked>, Cart>();
  same<Remembered<Cart>, never>();
  same<Remembered<Cart & { coupon: string }>, never>();
});

declare function isPresent<T>(value: T): value is T & Present;
declare function isPresentList<T>(value: T): value is T & PresentInList;

test('Present: a type that lacks an optional member stays in the false branch', () => {
  const cart = some<Cart>();
  if (!isPresent(cart)) same<typeof cart, Cart>();
});

test('Present: a protected optional member is not seen by keyof or an assignment', () => {
  same<keyof (Cart & Present), keyof Cart>();
  some<Cart>() satisfies Cart & Present;
});

test('Present: an interface that is also a value fits a Record', () => {
  some<{ id: number } & Present>() satisfies Record<string, unknown>;
});

test('PresentInList: a method with a parameter more is no subtype, yet can be assigned', () => {
  const pair = some<[number, number]>();
  if (!isPresentList(pair)) same<typeof pair, [number, number]>();
  some<[number, number]>() satisfies [number, number] & PresentInList;
});
