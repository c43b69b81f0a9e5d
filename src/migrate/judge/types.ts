import type { Type, TypeChecker } from 'typescript';
import { ts } from '../typescript';

/** What a value of a type may be: the members of a union or of a constraint, without the nullish. */
export function membersOf(checker: TypeChecker, type: Type): Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  const { Null, Undefined, Void } = ts.TypeFlags;
  const members = known.isUnion() ? known.types : [known];
  return members.filter(({ flags }) => !(flags & (Null | Undefined | Void)));
}

export function propertyType(checker: TypeChecker, type: Type, key: string): Type | undefined {
  const property = checker.getPropertyOfType(checker.getApparentType(type), key);
  return property && checker.getTypeOfSymbol(property);
}

/** The types of the elements of a list, or of the values of an object. */
export function elementTypes(checker: TypeChecker, type: Type): Type[] {
  return membersOf(checker, type).flatMap((member) => {
    const indexed = member.getNumberIndexType() ?? member.getStringIndexType();
    return indexed ?? member.getProperties().map((each) => checker.getTypeOfSymbol(each));
  });
}
