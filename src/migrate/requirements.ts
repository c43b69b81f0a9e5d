import { dirname } from 'node:path';
import type { CompilerOptions } from 'typescript';
import { installCommand } from './around/install';
import { realFolderOf } from './disk';
import { Failure } from './failure';
import type { Call } from './find/model';
import { groupBy } from './group-by';
import { manifestsAbove } from './manifest';
import type { Project } from './project';
import { refuseOldCompiler, ts } from './typescript';

/**
 * Stops unless each file with a call can use keytrail. An unchecked JavaScript file would compile
 * without it, and then fail to run.
 */
export function requireKeytrail(project: Project, calls: Call[]): void {
  const { parsed, config, show } = project;
  for (const own of groupBy(calls, ({ file }) => dirname(file.fileName)).values()) {
    const { fileName } = own[0].file;
    // A package of a workspace may be built with a compiler of its own.
    refuseOldCompiler(config, realFolderOf(fileName), `The package of ${show(fileName)}`);
    for (const [entryPoint, [{ file }]] of groupBy(own, ({ movable }) => movable.entryPoint)) {
      if (!resolves(entryPoint, file.fileName, parsed.options)) {
        const advice = adviceFor(entryPoint, file.fileName, project);
        throw new Failure(`${show(file.fileName)} cannot import '${entryPoint}'. ${advice}`);
      }
    }
  }
}

function adviceFor(entryPoint: string, file: string, { config, show }: Project): string {
  if (resolves(entryPoint, file, { moduleResolution: ts.ModuleResolutionKind.Bundler }))
    return `keytrail is installed, but the "moduleResolution" of ${show(config)} does not find it. Set that to "bundler", or both it and "module" to "nodenext".`;
  const manifests = manifestsAbove(realFolderOf(file));
  const command = manifests[0] && installCommand(manifests, false, show(manifests[0].folder));
  return `Install keytrail in the project first${command ? `:\n\n  ${command}` : '.'}`;
}

function resolves(module: string, from: string, options: CompilerOptions): boolean {
  return ts.resolveModuleName(module, from, options, ts.sys).resolvedModule !== undefined;
}
