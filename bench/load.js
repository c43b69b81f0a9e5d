import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Imports a library. If `BUILD` names the folder of another copy of the package, keytrail comes from there. */
export function load(specifier) {
  const [name, entry = 'index'] = specifier.split('/');
  const { BUILD } = process.env;
  return import(
    BUILD && name === 'keytrail'
      ? pathToFileURL(join(BUILD, 'dist', `${entry}.js`)).href
      : specifier
  );
}
