import ts from 'typescript';
import { createProject } from './project';
import { seededRandom } from './random';

/** Large and recursive types from npm and the DOM, each as the type of a variable `o`. */
export const realTypes = {
  webhook: "import('@octokit/webhooks-types').PullRequestOpenedEvent",
  kubernetes: "import('kubernetes-types/apps/v1.js').Deployment",
  estree: "import('estree').Program",
  dom: 'Document',
};

export type Keys = (string | number)[];

export const pathText = (keys: Keys) =>
  keys
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth > 0 ? `.${key}` : key))
    .join('');

export const chainText = (keys: Keys) =>
  `o${keys.map((key) => (typeof key === 'number' ? `?.[${key}]` : `?.${key}`)).join('')}`;

/**
 * Distinct random walks through a type, of `shortest` to `longest` keys. Every step is one that an
 * optional chain can take, so a key of a union is on all its members.
 */
export function samplePaths(
  type: string,
  count: number,
  shortest: number,
  longest: number,
): Keys[] {
  const { checker, source } = createProject().compile(`export declare const o: ${type};`);
  const [declaration] = (source.statements[0] as ts.VariableStatement).declarationList.declarations;
  const random = seededRandom(20);

  function steps(parent: ts.Type): [string | number, ts.Type][] {
    const present = checker.getNonNullableType(parent);
    const members = present.isUnion() ? present.types : [present];
    if (
      !members.every((member) => member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    )
      return [];
    const element = present.getNumberIndexType();
    if (element && members.every((member) => checker.isArrayLikeType(member)))
      return [[0, element]];
    return checker
      .getPropertiesOfType(present)
      .filter(({ name }) => /^[a-z]\w*$/i.test(name))
      .map((property) => [property.name, checker.getTypeOfSymbol(property)]);
  }

  const found = new Map<string, Keys>();
  for (let tries = 0; found.size < count; tries++) {
    if (tries > 1000 * count) throw new Error(`${type} has fewer than ${count} such paths`);
    const length = shortest + Math.floor(random() * (longest - shortest + 1));
    const keys: Keys = [];
    let node = checker.getTypeAtLocation(declaration);
    while (keys.length < length) {
      const isLast = keys.length === length - 1;
      const options = steps(node).filter(
        ([, child]) => isLast || checker.getNonNullableType(child).getCallSignatures().length === 0,
      );
      if (options.length === 0) break;
      const [key, child] = options[Math.floor(random() * options.length)];
      keys.push(key);
      node = child;
    }
    if (keys.length === length) found.set(pathText(keys), keys);
  }
  return [...found.values()];
}
