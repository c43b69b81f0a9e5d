import type { CallExpression, Node, PropertyAssignment, SourceFile, TypeChecker } from 'typescript';
import { type Origin, originOf } from '../find/origin';
import { MOVABLE } from '../functions';
import { isAssignment, visit } from '../syntax';
import { ts } from '../typescript';
import { signatureSourcesOf } from '../verify/sources';
import {
  allOf,
  calleeName,
  keyOf,
  moduleNamedBy,
  textOf,
  unwrap,
  type Values,
  valuesIn,
} from './values';

/** A place that puts something else in the stead of lodash's functions. A moved call would miss it. */
export interface Override {
  kind: 'mock' | 'patch';
  file: SourceFile;
  position: number;
  /** How it is done, such as `vi.mock('lodash')`. */
  by: string;
  /** The functions. Without a list, it may be any of them. */
  functions?: string[];
}

type FoundOverride = Omit<Override, 'file' | 'position'>;

/** Those of Jest, Vitest, Bun, node:test, testdouble, mockery and their like that name a module first. */
const MODULE_MOCKS =
  /^(?:mock|doMock|setMock|unstable_mockModule|module|replace|replaceEsm|registerMock|registerSubstitute|mockRequire|rewiremock|quibble)$/;
/** These name the module under test, and then its stubs by their modules. */
const STUBBING_LOADERS = /^(?:proxyquire|esmock)\b|\.mock(?:Require|Import)$/;
/** These take an object, and the key to watch or else watch all. */
const SPIES =
  /^(?:spyOn\w*|spy|stub|mock|mockObject|method|replace|replaceProperty|replaceGetter)$/;

/** The mocks, spies, mixins and assignments of a file that touch a function that could move. */
export function overridesIn(file: SourceFile, checker?: TypeChecker): Override[] {
  const values = valuesIn(file, checker);
  const overrides: Override[] = [];
  visit(file, (node) => {
    const finding = ts.isCallExpression(node)
      ? (moduleMock(node, values) ?? spy(node, values) ?? mixin(node, values))
      : ts.isPropertyAssignment(node)
        ? mapping(node, values)
        : assignment(node, values);
    if (finding) overrides.push({ ...finding, file, position: node.getStart() });
  });
  return overrides.flatMap(withMovable);
}

/** Jest takes a file such as `__mocks__/lodash/debounce.js` for the module, with no call to say so. */
export function manualMockAt(path: string): Override[] {
  const name = /\/__mocks__\/(.+)\.\w+$/.exec(path.replaceAll('\\', '/'))?.[1];
  const origin = originOf(name?.replace(/\/index$/, '') ?? '');
  if (!origin || origin.isFp) return [];
  const file = ts.createSourceFile(path, '', ts.ScriptTarget.Latest);
  const functions = functionsOf(origin);
  return withMovable({ kind: 'mock', file, position: 0, by: 'a manual mock', functions });
}

function withMovable(override: Override): Override[] {
  if (!override.functions) return [override];
  const functions = [...new Set(override.functions)].filter((name) => MOVABLE.has(name));
  return functions.length > 0 ? [{ ...override, functions }] : [];
}

function moduleMock(call: CallExpression, { keysOf }: Values): FoundOverride | undefined {
  const [module, factory] = call.arguments;
  const origin = MODULE_MOCKS.test(calleeName(call)) ? moduleNamedBy(module) : undefined;
  if (!origin || isStringMethod(call)) return undefined;
  const made = factory && unwrap(factory);
  const keys =
    made && ts.isFunctionLike(made)
      ? allOf(signatureSourcesOf(made).filter(ts.isExpression).map(keysOf))
      : undefined;
  // A factory that shows no key may change the real module in a way that is not followed.
  const functions = functionsOf(origin, keys?.length ? keys : undefined);
  return { kind: 'mock', by: `${call.expression.getText()}(${module.getText()})`, functions };
}

/** As in `name.replace('lodash', 'lodash-es')`. */
function isStringMethod(call: CallExpression): boolean {
  return calleeName(call) === 'replace' && !/^(?:td|testdouble)\./.test(call.expression.getText());
}

function spy(call: CallExpression, { originAt }: Values): FoundOverride | undefined {
  const name = calleeName(call);
  const isPatch = name === 'defineProperty';
  const [target, key] = call.arguments;
  const origin = isPatch || SPIES.test(name) ? originAt(target) : undefined;
  const text = textOf(key);
  // A spy on one function wraps it and replaces nothing, unless it is put on that function's module.
  if (!origin || (origin.member && text !== 'default')) return undefined;
  return {
    kind: isPatch ? 'patch' : 'mock',
    by: `${call.expression.getText()}(…)`,
    functions: functionsOf(origin, text === undefined || text === 'default' ? undefined : [text]),
  };
}

function mixin(call: CallExpression, { originAt, keysOf }: Values): FoundOverride | undefined {
  const isMixin = originAt(call.expression)?.member === 'mixin';
  if (!isMixin && !/^(?:assign|assignIn|extend)$/.test(calleeName(call))) return undefined;
  const [first, second] = call.arguments;
  const target = originAt(first);
  let sources: Node[] = [];
  if (target && !target.member) sources = call.arguments.slice(1, isMixin ? 2 : undefined);
  // With a second object that is more than options, `mixin` adds to the first and not to lodash.
  else if (isMixin && first && !keysOf(second)?.some((key) => key !== 'chain')) sources = [first];
  const functions = allOf(sources.map(keysOf));
  return { kind: 'patch', by: `${call.expression.getText()}(…)`, functions };
}

function assignment(node: Node, { originAt }: Values): FoundOverride | undefined {
  const target = isAssignment(node) ? unwrap(node.left) : node;
  const isMember = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
  if (target === node || !isMember) return undefined;
  const owner = originAt(target.expression);
  // `memoize.Cache` and `partial.placeholder` govern every call of their function.
  const isSetting = /\.(?:Cache|placeholder)$/.test(target.getText());
  const origin = owner && (isSetting ? owner : originAt(target));
  if (!origin?.member) return undefined;
  return { kind: 'patch', by: `${target.getText()} = …`, functions: functionsOf(origin) };
}

/** An entry of Jest's `moduleNameMapper`, of a bundler's `alias`, or of the stubs for a loader. */
function mapping(entry: PropertyAssignment, { keysOf }: Values): FoundOverride | undefined {
  let [key, value, owner] = [keyOf(entry), entry.initializer.getText(), entry.parent.parent];
  // Vite also takes a list of `{ find, replacement }`.
  if (key === 'find' && ts.isArrayLiteralExpression(owner)) {
    const replacement = entry.parent.properties.find((each) => keyOf(each) === 'replacement');
    [key, value, owner] = [
      entry.initializer.getText().slice(1, -1),
      replacement?.getText() ?? '',
      owner.parent,
    ];
  }
  // The key may be a pattern, such as `^lodash/(.*)$`.
  const origin = originOf(key?.replace(/\/?\(?\.[*+]\)?|[$^\\]/g, '') ?? '');
  if (!origin) return undefined;
  if (ts.isCallExpression(owner) && STUBBING_LOADERS.test(owner.expression.getText())) {
    const functions = functionsOf(origin, keysOf(entry.initializer));
    return { kind: 'mock', by: `${owner.expression.getText()}(…)`, functions };
  }
  const setting = ts.isPropertyAssignment(owner) ? keyOf(owner) : undefined;
  // Most such entries only swap one build of lodash for another.
  const isLodash = /(?:['"`]|node_modules\/)lodash(?!\.[jt]s)/.test(value);
  if (isLodash || (setting !== 'moduleNameMapper' && setting !== 'alias')) return undefined;
  return { kind: 'mock', by: `${setting} for '${key}'`, functions: functionsOf(origin) };
}

/** The one function that a module is, or else the `keys` of the whole library that are replaced. */
function functionsOf({ isFp, member }: Origin, keys?: string[]): string[] | undefined {
  if (isFp) return [];
  return member ? [member] : keys;
}
