import type { Table } from '../table';

export const table: Table = {
  calls: {
    'compile and get': ['any', 'compile($path).get($root)', 'leaf', { early: true }],
    'compile and has': ['any', 'compile($path).has($root)', 'boolean', { early: true }],
    'compile and set': ['any', 'compile($path).set($root, $value)', 'root', { early: true }],
  },
  pathless: [],
};
