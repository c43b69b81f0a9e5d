import type { Table } from '../table';

export const table: Table = {
  calls: {
    removeAll: ['any', 'removeAll($root, $path)', 'changed', { selector: true }],
    select: ['any', 'select($root, $path)', 'leaves', { selector: true }],
    selectEntries: ['any', 'selectEntries($root, $path)', 'entries', { selector: true }],
    updateAll: ['number', 'updateAll($root, $path, () => 1)', 'root', { selector: true }],
  },
  pathless: [],
};
