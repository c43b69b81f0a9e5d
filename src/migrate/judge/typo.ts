import type { Type, TypeChecker } from 'typescript';
import { appendKey } from '../../core/path/format';
import { indexOf } from '../../core/path/keys';
import { nearest } from '../../core/path/nearest';
import type { Call } from '../find/model';
import { pathsOf } from './paths';
import { elementTypes, membersOf, propertyType } from './types';

export interface Typo {
  written: string;
  meant: string;
}

/** The first path of a call that does not exist, but would with some keys spelled a little otherwise. */
export function typoIn(checker: TypeChecker, { call, movable }: Call): Typo | undefined {
  for (const { keys, text } of pathsOf(checker, call, movable)) {
    if (!keys || movable.shape === 'other') continue;
    const subject = checker.getTypeAtLocation(call.arguments[0]);
    const isDirect = movable.shape === 'path' || movable.shape === 'paths';
    const meant = respell(checker, isDirect ? [subject] : elementTypes(checker, subject), keys);
    if (meant?.some((key, at) => key !== keys[at]))
      return { written: text ?? textOf(keys), meant: textLike(text, keys, meant) };
  }
  return undefined;
}

/** The keys of a path into one of `roots`, with each missing key replaced by the nearest there is. */
function respell(checker: TypeChecker, roots: Type[], keys: string[]): string[] | undefined {
  const meant: string[] = [];
  let types = roots;
  for (const written of keys) {
    const parents = [...new Set(types)].flatMap((type) => membersOf(checker, type));
    const step = (key: string) => parents.flatMap((type) => childType(checker, type, key) ?? []);
    const names = parents.flatMap((type) => type.getApparentProperties().map(({ name }) => name));
    // Where nothing is known of the keys, the rest of the path may well be right.
    if (names.length === 0 && step(written).length === 0)
      return [...meant, ...keys.slice(meant.length)];
    const key = step(written).length > 0 ? written : nearest(written, names);
    if (key === undefined) return undefined;
    meant.push(key);
    types = step(key);
  }
  return meant;
}

function childType(checker: TypeChecker, type: Type, key: string): Type | undefined {
  const element = indexOf(key) >= 0 ? type.getNumberIndexType() : undefined;
  return propertyType(checker, type, key) ?? element ?? type.getStringIndexType();
}

function textOf(keys: string[]): string {
  return keys.reduce((before, key) => appendKey(before, key), '');
}

/** Keeps `a.0.b` from turning into `a[0].b`. */
function textLike(written: string | undefined, keys: string[], meant: string[]): string {
  return written === keys.join('.') ? meant.join('.') : textOf(meant);
}
