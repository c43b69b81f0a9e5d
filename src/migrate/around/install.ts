import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { isWorkspaceRoot, listingOf, type Manifest } from '../manifest';
import { quoteForShell } from '../typescript';

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'pnpm-workspace.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
};

/**
 * The command that lists keytrail in the first of `manifests`, by the project's package manager.
 * The others are those above it, and `shown` is its folder as the user would type it.
 */
export function installCommand(manifests: Manifest[], isDev: boolean, shown: string): string {
  const [own] = manifests;
  const manager = manifests.flatMap((each) => managerOf(each) ?? [])[0] ?? 'npm';
  const isListed = listingOf(own, 'keytrail') !== undefined;
  const words = [manager, manager === 'npm' ? 'install' : 'add'];
  const steps = [words];
  if (isDev) words.push('-D');
  else if (isListed && (manager === 'npm' || manager === 'pnpm')) words.push('--save-prod');
  // These two leave a package in the section where it is.
  else if (isListed) steps.unshift([manager, 'remove', 'keytrail']);
  if (isWorkspaceRoot(own)) {
    const isClassicYarn = manager === 'yarn' && !existsSync(join(own.folder, '.yarnrc.yml'));
    if (manager === 'pnpm') words.push('-w');
    if (isClassicYarn) for (const step of steps) step.push('-W');
  }
  words.push(quoteForShell(specifierIn(manifests)));
  const command = steps.map((step) => step.join(' ')).join(' && ');
  return shown === '.' ? command : `(cd ${quoteForShell(shown)} && ${command})`;
}

function managerOf({ folder, fields }: Manifest): string | undefined {
  const named = /^(npm|pnpm|yarn|bun)@/.exec(`${fields.packageManager}`)?.[1];
  return named ?? Object.entries(LOCKFILES).find(([file]) => existsSync(join(folder, file)))?.[1];
}

/** A keytrail that came from a tarball or from git must come from there again. */
function specifierIn(manifests: Manifest[]): string {
  for (const manifest of manifests) {
    const range = listingOf(manifest, 'keytrail')?.range;
    if (range === undefined) continue;
    const [, protocol, path] = /^(file:|link:)(.*)/.exec(range) ?? [];
    if (!protocol) return /[:/]/.test(range) ? `keytrail@${range}` : 'keytrail';
    const fromOwn = relative(manifests[0].folder, resolve(manifest.folder, path));
    return `keytrail@${protocol}${fromOwn.replaceAll(sep, '/')}`;
  }
  return 'keytrail';
}
