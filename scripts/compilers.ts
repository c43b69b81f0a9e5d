import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The supported compilers. Each is called by its path, since all of them claim the name `tsc`. */
export const compilers = {
  '5.4': `${root}node_modules/ts54/bin/tsc`,
  '5.9': `${root}node_modules/typescript/bin/tsc`,
  '6': `${root}node_modules/ts6/bin/tsc`,
  '7': `${root}node_modules/ts7/bin/tsc`,
};

/** Those, and the versions between them. */
export const everyMinor = {
  ...compilers,
  '5.5': `${root}node_modules/ts55/bin/tsc`,
  '5.6': `${root}node_modules/ts56/bin/tsc`,
  '5.7': `${root}node_modules/ts57/bin/tsc`,
  '5.8': `${root}node_modules/ts58/bin/tsc`,
};

/** The newest compiler that the package refuses. */
export const unsupportedCompiler = `${root}node_modules/ts53/bin/tsc`;
