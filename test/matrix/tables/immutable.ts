import { open, type Table } from '../table';

export const table: Table = {
  calls: {
    assoc: ['any', 'assoc($root, $path, 1)', 'changed', open],
    remove: ['optional', 'remove($root, $path)', 'root'],
    set: ['any', 'set($root, $path, $value)', 'root'],
    unset: ['optional', 'unset($root, $path)', 'root'],
    update: ['any', 'update($root, $path, () => $value)', 'root'],
  },
  pathless: [],
};
