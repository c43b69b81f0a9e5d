import type { Table } from '../table';

export const table: Table = {
  calls: {
    'createCell and compareAndSet': [
      'number',
      'createCell($root).compareAndSet($path, $value, $value)',
      'boolean',
    ],
    'createCell and get with a default': ['any', 'createCell($root).get($path, 0)', 'derived'],
    'createCell and get': ['any', 'createCell($root).get($path)', 'leaf'],
    'createCell and set': ['any', 'createCell($root).set($path, $value)', 'opaque'],
    'createCell and unset': ['optional', 'createCell($root).unset($path)', 'opaque'],
    'createCell and update': ['any', 'createCell($root).update($path, () => $value)', 'opaque'],
    'createCell and watch': ['any', 'createCell($root).watch($path, () => {})', 'opaque'],
  },
  pathless: [],
};
