import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { SourceFile } from 'typescript';
import { Failure, messageOf } from './failure';

const BYTE_ORDER_MARK = '\uFEFF';

/** Why a file cannot be replaced, if so. */
export function obstacleTo(file: string): 'not-utf-8' | 'read-only' | undefined {
  if (!isUtf8(fs.readFileSync(file))) return 'not-utf-8';
  try {
    const real = fs.realpathSync(file);
    for (const path of [real, dirname(real)]) fs.accessSync(path, fs.constants.W_OK);
    // The superuser may write to any file, but the mark still says not to.
    return fs.statSync(real).mode & 0o222 ? undefined : 'read-only';
  } catch {
    return 'read-only';
  }
}

interface Replacement {
  path: string;
  before: string;
  after: string;
  temporary: string;
}

/**
 * Replaces all the files or none, since they compiled only together. Each new text is written
 * beside its file first, and then renamed over it.
 */
export function replaceFiles(
  texts: ReadonlyMap<Pick<SourceFile, 'fileName' | 'text'>, { text: string }>,
): void {
  const replacements: Replacement[] = [];
  const done: Replacement[] = [];
  try {
    for (const [file, { text }] of texts)
      replacements.push(replacementFor(file.fileName, file.text, text));
    for (const each of replacements) stage(each, each.after);
    for (const each of replacements) {
      fs.renameSync(each.temporary, each.path);
      done.push(each);
    }
  } catch (error) {
    const stuck = done.filter((each) => !restore(each)).map(({ path }) => path);
    const state =
      stuck.length > 0 ? `Only these have changed: ${stuck.join(', ')}` : 'No file has changed.';
    throw new Failure(`Could not write: ${messageOf(error)}. ${state}`);
  } finally {
    for (const { temporary } of replacements) fs.rmSync(temporary, { force: true });
  }
}

function replacementFor(file: string, compiled: string, text: string): Replacement {
  // A link stays a link.
  const path = fs.realpathSync(file);
  const before = fs.readFileSync(path, 'utf8');
  // The compiler drops the mark as it reads.
  const mark = before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (before !== mark + compiled) throw new Error(`${file} was changed while the command ran`);
  return {
    path,
    before,
    after: mark + text,
    temporary: join(dirname(path), `.keytrail-${randomUUID()}`),
  };
}

function stage({ path, temporary }: Replacement, text: string): void {
  const { mode, uid, gid } = fs.statSync(path);
  fs.writeFileSync(temporary, text, { mode, flush: true });
  // Only the superuser can give a file away, and only it would take one from its owner unasked.
  if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
  fs.chmodSync(temporary, mode);
}

function restore(replacement: Replacement): boolean {
  try {
    stage(replacement, replacement.before);
    fs.renameSync(replacement.temporary, replacement.path);
    return true;
  } catch {
    return false;
  }
}
