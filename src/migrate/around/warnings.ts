import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { isWithin, realFolderOf } from '../disk';
import { DOCS } from '../docs';
import type { Call } from '../find/model';
import { groupBy } from '../group-by';
import { isBefore, listingOf, type Manifest, manifestsAbove, toolVersion } from '../manifest';
import type { Project } from '../project';
import { ts } from '../typescript';
import { installCommand } from './install';

/** Something that the user must do once the calls have moved. */
export interface Warning {
  kind: 'dependency' | 'resolver' | 'compiler';
  /** The package.json or the config that it is about. */
  file: string;
  message: string;
  /** The shell command that mends it, if one does. */
  command?: string;
}

/** The tools that do not read `exports`, with their first major version that does. */
const OLD_RESOLVERS = [
  { tool: 'jest', since: 28, config: /jest|package\.json$|craco|config-overrides/ },
  { tool: 'webpack', since: 5, config: /webpack|vue\.config|craco|config-overrides/ },
];

export function warningsFor(moved: Call[], project: Project, mappers: string[]): Warning[] {
  const byFolder = [...groupBy(moved, ({ file }) => dirname(realpathSync(file.fileName)))].map(
    ([folder, calls]) => ({ manifests: manifestsAbove(folder), calls }),
  );
  const byPackage = groupBy(byFolder, ({ manifests }) => manifests[0]?.file);
  return [
    ...[...byPackage.values()].flatMap((folders) => {
      const [{ manifests }] = folders;
      const calls = folders.flatMap((each) => each.calls);
      return [
        ...aboutDependency(manifests, calls, project),
        ...aboutResolvers(manifests[0], calls, project, mappers),
      ];
    }),
    ...(moved.length > 0 ? aboutCompiler(project) : []),
  ];
}

function aboutDependency(manifests: Manifest[], calls: Call[], { show }: Project): Warning[] {
  const [own] = manifests;
  if (!own) return [];
  const names = [...new Set(calls.map(({ packageName }) => packageName))];
  const shipped = names.find((name) => listingOf(own, name)?.isDev === false);
  const listing = listingOf(own, 'keytrail');
  if (listing && !(listing.isDev && shipped)) return [];
  const file = show(own.file);
  const message = listing
    ? `${file} lists keytrail only for development, while ${shipped} is a dependency.`
    : `${file} does not list keytrail.`;
  const isDev = names.every((name) => listingOf(own, name)?.isDev);
  const command = installCommand(manifests, isDev, show(own.folder));
  return [{ kind: 'dependency', file, message, command }];
}

function aboutResolvers(
  manifest: Manifest | undefined,
  calls: Call[],
  { show, config: tsconfig }: Project,
  mappers: string[],
): Warning[] {
  // They find the main entry point by `main`.
  const needed = calls.find(({ movable }) => movable.entryPoint !== 'keytrail');
  if (!needed) return [];
  const folder = manifest?.folder ?? realFolderOf(tsconfig);
  return OLD_RESOLVERS.flatMap(({ tool, since, config }): Warning[] => {
    const version = toolVersion(tool, folder);
    const isMapped = mappers.some(
      (file) =>
        config.test(show(file)) && (isWithin(dirname(file), folder) || isWithin(folder, file)),
    );
    if (!version || !isBefore(version, since) || isMapped) return [];
    const name = tool === 'jest' ? 'Jest' : tool;
    const setting = tool === 'jest' ? 'a moduleNameMapper' : 'an alias';
    const message = `${name} ${version} does not read "exports", so it cannot find '${needed.movable.entryPoint}'. Upgrade to ${name} ${since}, or give it ${setting}: see ${DOCS.oldResolvers}.`;
    return [{ kind: 'resolver', file: show(manifest?.file ?? tsconfig), message }];
  });
}

function aboutCompiler({ config, show }: Project): Warning[] {
  const own = toolVersion('typescript', realFolderOf(config));
  if (!own || own === ts.version || isBefore(own, 5, 4)) return [];
  const message = `The moves were checked with TypeScript ${ts.version}, and the project has ${own}. Run your own build afterwards.`;
  return [{ kind: 'compiler', file: show(config), message }];
}
