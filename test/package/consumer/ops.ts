// The new names of `keytrail/ops` and the deprecated ones, with the same types and results.
import { hasValue, isPresent, omit, omitFrom, pick, pickFrom } from 'keytrail/ops';

const data = { user: { id: 1, pin: 7, note: null } };

export const picked: { id: number }[] = [pickFrom(data, 'user', 'id'), pick(data, 'user', 'id')];
export const omitted: { id: number }[] = [
  omitFrom(data, 'user', 'pin', 'note'),
  omit(data, 'user', 'pin', 'note'),
];
export const present: boolean[][] = [isPresent(data, 'user.*'), hasValue(data, 'user.*')];

// @ts-expect-error It was omitted.
omitFrom(data, 'user', 'pin').pin;
// @ts-expect-error A typo.
pickFrom(data, 'user', 'pn');
// @ts-expect-error A typo.
pick(data, 'user', 'pn');

const found = JSON.stringify([picked, omitted, present]);
const expected = '[[{"id":1},{"id":1}],[{"id":1},{"id":1}],[[true,true,false],[true,true,false]]]';
if (found !== expected) throw new Error(`Expected ${expected}, found ${found}`);
