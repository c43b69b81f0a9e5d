import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

/** A folder and all that hold it, the nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function isWithin(path: string, file: string): boolean {
  return (resolve(file) + sep).startsWith(join(path, sep));
}

/** The folder of a file, by a path without links. */
export function realFolderOf(file: string): string {
  return realpathSync(dirname(file));
}

/** The text of a file, decoded as its byte-order mark says, or `undefined` if it cannot be read. */
export function readText(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
    const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
    return bytes.toString(isWide ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}
