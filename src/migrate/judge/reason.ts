import type { Node, SourceFile, TypeChecker } from 'typescript';
import { type Call, isCall, type Usage, type Use } from '../find/model';
import { installedVersion, ts } from '../typescript';
import { hazardOf } from './hazard';

/** Why a use of lodash stays. */
export interface Reason {
  kind: 'typo' | 'compile' | 'behaviour' | 'not-a-call' | 'file';
  message: string;
  /** For a typo, the path that was likely meant. */
  meant?: string;
  /** The compile error that the move adds, at its place in the text before the move. */
  error?: { file: SourceFile; position: number; code: number };
}

/** Makes a function that tells why a use must stay, whatever the compiler says of its move. */
export function createJudge(
  checker: TypeChecker,
  usages: Usage[],
): (use: Use) => Reason | undefined {
  const settings = new Map(usages.flatMap(({ uses }) => uses.flatMap(settingIn)));
  const libraries = new Set<Node>(
    usages
      .flatMap(({ bindings }) => bindings)
      .flatMap(({ origin, references }) => (origin.member ? [] : references)),
  );
  const isLibrary = (node: Node) =>
    libraries.has(node) || checker.getTypeAtLocation(node).symbol?.name === 'LoDashStatic';

  function doubtAbout({ route: { binding }, movable, packageName, file, call }: Call) {
    if (binding?.isReassigned)
      return `'${binding.name.text}' is assigned again, so it may not be lodash's`;
    if (settings.has(movable.name))
      return `the project uses ${movable.name}.${settings.get(movable.name)}, which keytrail lacks`;
    if (movable.name === 'partial' && call.arguments.some(isLibrary))
      return "lodash's placeholder is an ordinary argument to keytrail. Use `placeholder`";
    const version = installedVersion(packageName, file.fileName);
    return version && Number.parseInt(version, 10) < 4
      ? `${packageName} is at ${version}, and keytrail follows version 4`
      : undefined;
  }

  return (use) => {
    if (!isCall(use)) return NOT_A_CALL;
    const message = doubtAbout(use) ?? hazardOf(checker, use);
    return message ? { kind: 'behaviour', message } : undefined;
  };
}

const NOT_A_CALL: Reason = {
  kind: 'not-a-call',
  message: 'it is not called here, so its arguments are not known',
};

/** `memoize.Cache` and `partial.placeholder` govern every call of their function. */
function settingIn({ node: { parent }, movable }: Use): [name: string, setting: string][] {
  const setting = ts.isPropertyAccessExpression(parent) ? parent.name.text : '';
  return ['Cache', 'placeholder'].includes(setting) ? [[movable.name, setting]] : [];
}
