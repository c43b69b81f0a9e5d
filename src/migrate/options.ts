import { parseArgs } from 'node:util';
import { messageOf, UsageFailure } from './failure';

export const HELP = `Usage: keytrail migrate [paths...] [options]

Moves calls of lodash to keytrail, where that adds no compile error to the project.
Without --write it changes nothing, and only reports.

  paths                 Edit only these files and folders. The whole project is still checked
  -p, --project <path>  The tsconfig.json, or its folder. By default the nearest one
      --write           Change the files
      --all             Also move the calls that add compile errors
      --json            Print the report as JSON
  -v, --version         Print keytrail's version
  -h, --help            Print this

Exit codes: 0 done, even if calls stay; 1 failed, or a file to write is read-only; 2 wrong usage.
`;

export interface Options {
  paths: string[];
  project?: string;
  write?: boolean;
  all?: boolean;
  json?: boolean;
  version?: boolean;
  help?: boolean;
}

const FLAGS = {
  project: { type: 'string', short: 'p' },
  write: { type: 'boolean' },
  all: { type: 'boolean' },
  json: { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseFlags(args);
  const [command, ...paths] = positionals;
  if (command !== 'migrate' && !values.help && !values.version) {
    const problem = command === undefined ? 'Name a command' : `Unknown command '${command}'`;
    throw new UsageFailure(`${problem}. The only one is 'migrate'.`);
  }
  return { ...values, paths };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Node goes on to advise on paths that start with a dash, which is seldom what was meant.
    throw new UsageFailure(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
}
