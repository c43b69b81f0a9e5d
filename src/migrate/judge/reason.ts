import type { Node, SourceFile, TypeChecker } from 'typescript';
import type { Override } from '../around/model';
import { type Call, isCall, type Usage, type Use } from '../find/model';
import { installedVersion } from '../manifest';
import { ts } from '../typescript';
import { type Hazard, hazardOf } from './hazard';

/** Why a use of lodash stays. */
export interface Reason {
  kind: 'typo' | 'compile' | 'behaviour' | 'override' | 'not-a-call' | 'file';
  message: string;
  /** What users mostly do about it, in a line. */
  fix: string;
  /** For a typo, the path that was likely meant. */
  meant?: string;
  /** The compile error that the move adds, at its place in the text before the move. */
  error?: { file: SourceFile; position: number; code: number };
}

/** Makes a function that tells why a use must stay, whatever the compiler says of its move. */
export function createJudge(
  checker: TypeChecker,
  usages: Usage[],
  overrides: Override[],
  show: (file: string) => string,
): (use: Use) => Reason | undefined {
  const settings = new Map(usages.flatMap(({ uses }) => uses.flatMap(settingIn)));
  const libraries = new Set<Node>(
    usages
      .flatMap(({ bindings }) => bindings)
      .flatMap(({ origin, references }) => (origin.member ? [] : references)),
  );
  const isLibrary = (node: Node) =>
    libraries.has(node) || checker.getTypeAtLocation(node).symbol?.name === 'LoDashStatic';

  // The first override of each function, and under `undefined` the first that may be of any.
  const overridden = new Map<string | undefined, Override>();
  for (const each of [...overrides].reverse())
    for (const name of each.functions ?? [undefined]) overridden.set(name, each);

  function doubtAbout(use: Call): Hazard | undefined {
    const { route, movable, packageName, file, call } = use;
    if (route.binding?.isReassigned)
      return {
        message: `'${route.binding.name.text}' is assigned again, so it may not be lodash's`,
        fix: 'Give lodash a constant of its own.',
      };
    if (settings.has(movable.name))
      return {
        message: `the project uses ${movable.name}.${settings.get(movable.name)}, which keytrail lacks`,
        fix: 'Do without that setting, or keep this function on lodash.',
      };
    if (movable.name === 'partial' && call.arguments.some(isLibrary))
      return {
        message: "lodash's placeholder is an ordinary argument to keytrail. Use `placeholder`",
        fix: 'Import `partial` and `placeholder` from keytrail/helpers by hand.',
      };
    const version = installedVersion(packageName, file.fileName);
    if (!version || Number.parseInt(version, 10) >= 4) return undefined;
    return {
      message: `${packageName} is at ${version}, and keytrail follows version 4`,
      fix: `Upgrade ${packageName} first.`,
    };
  }

  function overrideOf({ movable }: Call): Reason | undefined {
    const override = overridden.get(movable.name) ?? overridden.get(undefined);
    if (!override) return undefined;
    const { kind, by, file, functions } = override;
    return {
      kind: 'override',
      message: `${by} in ${show(file.fileName)} ${functions ? 'replaces' : 'may replace'} it, and would not apply to keytrail's`,
      fix:
        kind === 'mock'
          ? `Change the import and the mock to '${movable.entryPoint}' together, by hand.`
          : "Call your own function by a name of its own, and leave lodash's as it is.",
    };
  }

  return (use) => {
    if (!isCall(use)) return NOT_A_CALL;
    const hazard = doubtAbout(use) ?? hazardOf(checker, use);
    return hazard ? { kind: 'behaviour', ...hazard } : overrideOf(use);
  };
}

const NOT_A_CALL: Reason = {
  kind: 'not-a-call',
  message: 'it is not called here, so its arguments are not known',
  fix: 'Call it in a function of your own, as in `(list) => take(list)`.',
};

/** `memoize.Cache` and `partial.placeholder` govern every call of their function. */
function settingIn({ node: { parent }, movable }: Use): [name: string, setting: string][] {
  const setting = ts.isPropertyAccessExpression(parent) ? parent.name.text : '';
  return ['Cache', 'placeholder'].includes(setting) ? [[movable.name, setting]] : [];
}
