import type { AnyLiteral } from '../../../types/compiler/inference';
import { same, test } from '../test';

declare function literal<Value extends AnyLiteral>(value: Value): [Value];

test('AnyLiteral: without strictNullChecks, only a primitive other than null keeps a literal', () => {
  const kept = literal('draft');
  same<typeof kept, ['draft']>();
});
