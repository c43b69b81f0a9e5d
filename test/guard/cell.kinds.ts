import { createCell } from 'keytrail/cell';
import { copies, deletesFromCopy, type Kinds, owning, type Run, writesCopy } from './kinds';

/** Makes a change in a cell that holds the data and watches the path, and gives the new value. */
const inCell =
  (change: Run): Run =>
  (data, path) => {
    const cell = createCell(data);
    if (typeof path === 'string') cell.watch(path, () => {});
    change(cell, path);
    return cell.get();
  };

export const kinds: Kinds = {
  createCell: [
    writesCopy(inCell((cell, path) => cell.set(path, 1))),
    writesCopy(inCell((cell, path) => cell.update(path, () => 1))),
    writesCopy(inCell((cell, path) => cell.compareAndSet(path, undefined, 1))),
    writesCopy(inCell((cell, path) => cell.batch(() => cell.set(path, 1)))),
    deletesFromCopy(inCell((cell, path) => cell.unset(path))),
    copies((key) => inCell((cell, path) => cell.set(path, 1))(owning(key), 'n')),
  ],
};
