import { Failure, UsageFailure } from './failure';
import { replaceFiles } from './files';
import { installedVersion } from './manifest';
import { HELP, parseOptions } from './options';
import { planMigration } from './plan';
import { printReport } from './print';
import { locateConfig, readProject } from './project';
import { reportOf } from './report';
import { loadTypeScript } from './typescript';

interface TextStream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Environment {
  cwd: string;
  /** The value of `PATH`. */
  searchPath: string;
  stdout: TextStream;
  stderr: TextStream;
}

const CLEAR_LINE = '\r\x1b[K';

/** Runs a command line, and returns its exit code. */
export function run(args: string[], environment: Environment): number {
  try {
    return migrate(args, environment);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const isUsage = error instanceof UsageFailure;
    showProgress(environment, '');
    environment.stderr.write(`keytrail: ${error.message}\n`);
    if (isUsage) environment.stderr.write("See 'keytrail migrate --help'.\n");
    return isUsage ? 2 : 1;
  }
}

function migrate(args: string[], environment: Environment): number {
  const { cwd, searchPath, stdout } = environment;
  const options = parseOptions(args);
  if (options.help) {
    stdout.write(HELP);
    return 0;
  }
  if (options.version) {
    // A package can load itself by its name.
    stdout.write(`${installedVersion('keytrail', import.meta.url)}\n`);
    return 0;
  }
  const config = locateConfig(cwd, options.project);
  loadTypeScript(config, searchPath, args);
  const project = readProject(config, environment, options.paths);
  const plan = planMigration(project, options, (step) => showProgress(environment, step));
  showProgress(environment, '');
  if (options.write) replaceFiles(plan.rewrites);
  const report = reportOf(plan, project, options);
  stdout.write(options.json ? `${JSON.stringify(report, null, 2)}\n` : printReport(report));
  return options.write && report.skipped.some(({ cause }) => cause === 'read-only') ? 1 : 0;
}

function showProgress({ stderr }: Environment, step: string): void {
  if (stderr.isTTY) stderr.write(CLEAR_LINE + step);
}
