import type { IsAny } from '../../types/compiler/any';
import type { AfterError, Barring, Unless } from '../../types/compiler/refused';
import { same, some, test } from './test';

test('Barring: unknown vanishes from an intersection, and Refused takes no argument', () => {
  same<'a.b' & Barring<never>, 'a.b'>();
  // @ts-expect-error
  'a.b' satisfies 'a.b' & Barring<'this property is readonly'>;
  // @ts-expect-error
  some<{ id: 1 }>() satisfies { id: 1 } & Barring<'this property is readonly'>;
});

test('Unless: it takes anything while the reason waits', <T>() => {
  'a.b' satisfies Unless<T extends string ? 'a reason' : never>;
  'a.b' satisfies Unless<never>;
  // @ts-expect-error
  'a.b' satisfies Unless<'a reason'>;
});

test('AfterError: any can be used in every way', () => {
  same<IsAny<AfterError>, true>();
});
