import type { Expression, Type, TypeChecker } from 'typescript';
import { indexOf } from '../../core/path/keys';
import { MAX_HOLES } from '../../core/path/limits';
import type { Call } from '../find/model';
import { ts } from '../typescript';
import { pathsOf } from './paths';
import { membersOf, propertyType } from './types';

type JudgedCall = Pick<Call, 'call' | 'movable' | 'packageName'>;

/** A way in which keytrail may differ, and what the user can do about it. */
export interface Hazard {
  message: string;
  fix: string;
}

const WRITERS = ['set', 'setWith', 'update', 'updateWith', 'unset', 'pullAt', 'defaults'];
const GUARDED = [...WRITERS, 'omit', 'pick', 'zipObjectDeep'];
const PROTOTYPE_KEYS = ['__proto__', 'constructor', 'prototype'];

/**
 * How keytrail may do something else than lodash in this call, as far as its types show.
 * The cases are those of docs/lodash.md, docs/reference/collection.md and docs/reference/helpers.md.
 */
export function hazardOf(checker: TypeChecker, subject: JudgedCall): Hazard | undefined {
  return (
    inCollections(checker, subject) ??
    inPaths(checker, subject) ??
    inTarget(checker, subject) ??
    inPattern(checker, subject)
  );
}

function inCollections(checker: TypeChecker, { call, movable }: JudgedCall): Hazard | undefined {
  const { name, shape } = movable;
  if (shape !== 'elements' && shape !== 'criteria' && shape !== 'lists') return undefined;
  const takesMany = shape === 'lists' && !name.startsWith('sorted');
  for (const [at, argument] of call.arguments.slice(0, takesMany ? undefined : 1).entries()) {
    for (const type of typesOf(checker, argument)) {
      if (checker.isTypeAssignableTo(type, checker.getStringType())) {
        // After the first list, a string is the iteratee.
        if ((at > 0 && name !== 'zip') || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))
          continue;
        return {
          message: 'lodash splits a string into UTF-16 units, and keytrail into code points',
          fix: "Pass an array. `text.split('')` gives lodash's units.",
        };
      }
      const hazard = asCollection(checker, type);
      if (hazard)
        return {
          message: `'${checker.typeToString(type)}' ${hazard}`,
          fix: 'Pass an array, as from `Array.from` or `Object.values`.',
        };
    }
  }
  return undefined;
}

function asCollection(checker: TypeChecker, type: Type): string | undefined {
  if (checker.isArrayLikeType(type) || type.getCallSignatures().length > 0) return undefined;
  const length = propertyType(checker, type, 'length');
  const number = checker.getNumberType();
  const hasLength =
    length !== undefined &&
    membersOf(checker, length).some((each) => checker.isTypeAssignableTo(each, number));
  // The compiler's name for the key `Symbol.iterator` starts like this.
  const isIterable = type.getProperties().some(({ name }) => name.startsWith('__@iterator'));
  if (hasLength === isIterable) return undefined;
  return hasLength
    ? 'has a length, so it is a list to lodash and an object to keytrail'
    : 'is iterable, so it is a list to keytrail and not to lodash';
}

function inPaths(
  checker: TypeChecker,
  { call, movable, packageName }: JudgedCall,
): Hazard | undefined {
  const { name } = movable;
  if (!GUARDED.includes(name)) return undefined;
  for (const { keys } of pathsOf(checker, call, movable)) {
    if ((packageName === 'lodash.pick' || packageName === 'lodash.omit') && keys?.length !== 1)
      return {
        message: `some versions of ${packageName} take each path for one key, and keytrail follows it`,
        fix: 'Check that no key has a dot or a bracket, and change the import by hand.',
      };
    if (!keys) continue;
    const special = keys.find((key) => PROTOTYPE_KEYS.includes(key));
    if (special)
      return {
        message: `lodash and keytrail guard the key '${special}' differently`,
        fix: 'Reach that key with plain code.',
      };
    if (keys.some((key) => indexOf(key) > MAX_HOLES) && name !== 'unset' && name !== 'omit')
      return {
        message: 'keytrail makes no array for an index this large',
        fix: 'If an object will do there, change the import by hand.',
      };
    if (keys.length > 1 && name === 'omit')
      return {
        message:
          "with a deep path lodash returns a deep clone, and keytrail's result shares data with the input",
        fix: 'If nothing changes the result or the input afterwards, change the import by hand.',
      };
    if (keys.length > 1 && name === 'pullAt')
      return {
        message: 'lodash may follow a longer path after it has removed elements',
        fix: 'Pass the inner array, and plain indexes.',
      };
  }
  return undefined;
}

function inTarget(checker: TypeChecker, { call, movable }: JudgedCall): Hazard | undefined {
  const [target] = call.arguments;
  if (!target || !WRITERS.includes(movable.name)) return undefined;
  // This is what `Object.freeze` returns.
  return typesOf(checker, target).some((type) => type.aliasSymbol?.name === 'Readonly')
    ? {
        message: 'the object may be frozen, and then keytrail throws where lodash does nothing',
        fix: 'Write to a copy, or change the import by hand if the object is never frozen.',
      }
    : undefined;
}

function inPattern(checker: TypeChecker, { call, movable }: JudgedCall): Hazard | undefined {
  const value = call.arguments[1];
  if (!value || movable.name !== 'matchesProperty') return undefined;
  const isOpaque = (type: Type) =>
    type.getCallSignatures().length > 0 || ['then', 'stack'].some((key) => type.getProperty(key));
  return typesOf(checker, value).some(isOpaque)
    ? {
        message:
          'lodash takes an error, a function or a promise for {}, and keytrail compares it as itself',
        fix: 'Write the comparison as a callback.',
      }
    : undefined;
}

function typesOf(checker: TypeChecker, node: Expression): Type[] {
  return membersOf(checker, checker.getTypeAtLocation(node));
}
