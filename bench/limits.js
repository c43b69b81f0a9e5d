// Time per character at a tenth of the longest path and at the longest: equal if the time is linear.
import { get } from 'keytrail';
import { Bench } from 'tinybench';
import { figure, printTable } from './table.js';

const repeat = (start, piece) => (length) =>
  start + piece.repeat(Math.floor((length - start.length) / piece.length));
const shapes = {
  'dotted keys': repeat('', 'repository.'),
  indexes: repeat('', '[123456789]'),
  'quoted keys': repeat('', '["a.b\\"c.d"]'),
  'one unclosed quote': repeat('a.b["', 'x\\"'),
  'many unclosed quotes': repeat('a.', `["xxxxxxxxx['xxxxxxxxx`),
  'open brackets': repeat('a.', '['),
  'open brackets and no dot': repeat('', '[a'),
  'unclosed numbers': repeat('a.', '[1234567890'),
};

function perCharacter(path) {
  const [task] = new Bench({ time: 200, throws: true }).add('', () => get({}, path)).runSync();
  return (task.result.latency.p50 * 1e6) / path.length;
}

printTable(
  'Long paths',
  ['Path of', 'ns a character, at 10,000', 'at 100,000', 'Ratio'],
  Object.entries(shapes).map(([name, make]) => {
    const [short, long] = [10_000, 100_000].map((length) => perCharacter(make(length)));
    return [name, figure(short), figure(long), figure(long / short)];
  }),
);
