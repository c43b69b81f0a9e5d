#!/usr/bin/env node
import { run } from './command';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = run(process.argv.slice(2), {
  cwd: process.cwd(),
  searchPath: process.env.PATH ?? '',
  stdout: process.stdout,
  stderr: process.stderr,
});
