import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { foldersUp, readText } from './disk';
import { Failure, messageOf } from './failure';

const SECTIONS = [
  'dependencies',
  'optionalDependencies',
  'peerDependencies',
  'devDependencies',
] as const;

type Section = (typeof SECTIONS)[number];

/** A package.json, with the fields that the command reads. */
export interface Manifest {
  folder: string;
  file: string;
  fields: Partial<Record<Section, Record<string, unknown>>> & {
    workspaces?: unknown;
    packageManager?: unknown;
  };
}

/** The manifests of the packages that hold a folder, the nearest first, within its repository. */
export function manifestsAbove(start: string): Manifest[] {
  const folders = foldersUp(start);
  const repository = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  const all: Manifest[] = [];
  for (const folder of folders.slice(0, repository < 0 ? undefined : repository + 1)) {
    const manifest = manifestIn(folder);
    if (manifest instanceof Failure) {
      // Node reads only the nearest too, so a stray one further up does no harm.
      if (all.length === 0) throw manifest;
    } else if (manifest) all.push(manifest);
  }
  return all.filter((each) => !isMarker(each) || each === all.at(-1));
}

/** Whether a folder is a package, whatever state its manifest is in. */
export function isPackage(folder: string): boolean {
  const manifest = manifestIn(folder);
  return manifest instanceof Failure || (manifest !== undefined && !isMarker(manifest));
}

export function isWorkspaceRoot({ folder, fields }: Manifest): boolean {
  const isMarkedBy = (name: string) => existsSync(join(folder, name));
  return fields.workspaces !== undefined || ['pnpm-workspace.yaml', 'lerna.json'].some(isMarkedBy);
}

/** Where a manifest lists a package, and with which range. A use at run time comes first. */
export function listingOf({ fields }: Manifest, name: string) {
  const section = SECTIONS.find((each) => typeof fields[each]?.[name] === 'string');
  return section && { range: `${fields[section]?.[name]}`, isDev: section === 'devDependencies' };
}

/** The version of a package, as the file `from` would load it. */
export function installedVersion(name: string, from: string): string | undefined {
  try {
    return createRequire(from)(`${name}/package.json`).version;
  } catch {
    return undefined;
  }
}

/** The range with which the nearest manifest that lists a package does so. */
export function listedRange(name: string, folder: string): string | undefined {
  return manifestsAbove(folder).flatMap((each) => listingOf(each, name) ?? [])[0]?.range;
}

/** The installed version of a tool, or else the range that the manifests ask for. */
export function toolVersion(name: string, folder: string): string | undefined {
  return installedVersion(name, join(folder, 'package.json')) ?? listedRange(name, folder);
}

/** Whether a version, or all that a simple range such as `~5.2.2` or `^27` allows, is older. */
export function isBefore(range: string, major: number, minor = 0): boolean {
  const [, sign, first, second] = /^([~^=]?)(\d+)(?:\.(\d+))?[\w.+*-]*$/.exec(range) ?? [];
  const highestMinor = sign === '^' ? Number.POSITIVE_INFINITY : Number(second);
  return Number(first) < major || (Number(first) === major && highestMinor < minor);
}

function manifestIn(folder: string): Manifest | Failure | undefined {
  const file = join(folder, 'package.json');
  const text = readText(file);
  if (text === undefined) return undefined;
  // Node would refuse it, and then find no package from this folder.
  if (readFileSync(file).includes(0)) return new Failure(`${file} is not UTF-8. Save it as that.`);
  try {
    return { folder, file, fields: Object(JSON.parse(text)) };
  } catch (error) {
    return new Failure(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}

/** A package.json that only sets the module format of a folder is not a package of its own. */
function isMarker({ fields }: Manifest): boolean {
  const keys = Object.keys(fields);
  return keys.length > 0 && keys.every((key) => key === 'type' || key === 'sideEffects');
}
