import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NEVER_ENTERED = ['node_modules', '.git', '.yarn'];

export interface WalkedFolder {
  files: string[];
  unreadable: string[];
}

/** The files under some folders, without those under a link to a folder, which may lead anywhere. */
export function walk(
  roots: string[],
  isWanted: (path: string, isFolder: boolean) => boolean,
): WalkedFolder {
  const walked: WalkedFolder = { files: [], unreadable: [] };
  // The loop also reaches what it adds, and a root inside another comes up only once.
  const folders = new Set(roots);
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (NEVER_ENTERED.includes(entry.name) || !isWanted(path, entry.isDirectory())) continue;
        if (entry.isDirectory()) folders.add(path);
        else if (isFile(entry, path)) walked.files.push(path);
      }
    } catch {
      walked.unreadable.push(folder);
    }
  }
  walked.files.sort();
  return walked;
}

function isFile(entry: Dirent, path: string): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(path).isFile() : entry.isFile();
  } catch {
    // The link leads nowhere.
    return false;
  }
}
