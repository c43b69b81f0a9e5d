import { MOVABLE } from '../functions';

/** The part of lodash that an import or an expression stands for. */
export interface Origin {
  /** The npm package, such as `lodash-es` or `lodash.get`. */
  packageName: string;
  isFp: boolean;
  /** The function. Without one, it is the whole library. */
  member?: string;
}

const LIBRARY = /^(lodash|lodash-es)(\/fp)?(?:\/(\w+))?(?:\.js)?$/;
const ONE_FUNCTION = /^lodash\.([a-z]+)$/;

export function originOf(specifier: string): Origin | undefined {
  const lowerCased = ONE_FUNCTION.exec(specifier)?.[1];
  if (lowerCased) {
    const member = [...MOVABLE.keys()].find((name) => name.toLowerCase() === lowerCased);
    return { packageName: specifier, isFp: false, member: member ?? lowerCased };
  }
  const [, packageName, fp, file] = LIBRARY.exec(specifier) ?? [];
  if (!packageName) return undefined;
  const isWhole = file === 'index' || file === 'lodash';
  return { packageName, isFp: fp !== undefined, member: isWhole ? undefined : file };
}

/** What a property or a named import of `origin` stands for. That of a function is not lodash's. */
export function memberOf(origin: Origin, name: string): Origin | undefined {
  if (name === 'default') return origin;
  return origin.member === undefined ? { ...origin, member: name } : undefined;
}
