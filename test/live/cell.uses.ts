import { createCell } from 'keytrail/cell';
import { reads, type Uses } from './uses';

/** A cell copies, so it leaves the state alone. This gives its new value, and what a watcher heard. */
const inCell = (change) =>
  reads((s) => {
    const cell = createCell(s);
    const heard = [];
    cell.watch('box.w', (next, previous) => heard.push([next, previous]));
    change(cell);
    return [cell.get(), heard];
  });

export const uses: Uses = {
  createCell: [
    inCell((cell) => cell.set('box.w', 9)),
    inCell((cell) => cell.unset('box.w')),
    inCell((cell) => cell.compareAndSet('box.w', 2, 9)),
    inCell((cell) =>
      cell.batch(() => {
        cell.update('box.w', (w) => [w]);
        cell.set('rows[1].id', 9);
      }),
    ),
  ],
};
