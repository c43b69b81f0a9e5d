import type { CallExpression, Node, SourceFile, TypeChecker } from 'typescript';
import { originOf } from '../find/origin';
import { MOVABLE } from '../functions';
import { isAssignment, visit } from '../syntax';
import { ts } from '../typescript';
import { signatureSourcesOf } from '../verify/sources';
import { mappingAt } from './mappings';
import { type FoundOverride, functionsOf, type Override } from './model';
import {
  allOf,
  COPIERS,
  calleeName,
  isMember,
  keyOf,
  lastNameOf,
  textOf,
  unwrap,
  type Values,
  valuesIn,
} from './values';

/** Those of Jest, Vitest, Bun, node:test, testdouble, mockery and their like that name a module first. */
const MODULE_MOCKS =
  /^(?:mock|doMock|setMock|unstable_mockModule|module|replace|replaceEsm|esm|registerMock|registerSubstitute|mockRequire|rewiremock|quibble)$/;
/** These name the module under test, and then its stubs by their modules. */
const STUBBING_LOADERS = /\b(?:proxyquire|esmock)\b|\.mock(?:Require|Import)$/;
/** rewire and its Babel plugin set a variable of the module under test. */
const REWIRES = /^__(?:set|with|Rewire)__$/;
/** These take an object, and the key to watch or else watch all. */
const SPIES =
  /^(?:spyOn\w*|spy|stub|mock|mockObject|method|replace|replaceProperty|replaceGetter)$/;
/** Any other call that takes lodash and the name of a function is taken to replace that function. */
const READERS =
  /^(?:get|has|hasIn|hasOwn|getOwnPropertyDescriptor|result|invoke|pick|omit|call|bind|bindKey)$/;

/** The mocks, spies, mixins and assignments of a file that touch a function that could move. */
export function overridesIn(file: SourceFile, checker?: TypeChecker): Override[] {
  const values = valuesIn(file, checker);
  const overrides: Override[] = [];
  visit(file, (node) => {
    const findings = ts.isCallExpression(node)
      ? [
          moduleMock(node, values) ?? spy(node, values) ?? mixin(node, values),
          rewiring(node, values),
          ...stubs(node, values),
        ]
      : [assignment(node, values) ?? mappingAt(node, values)];
    for (const finding of findings)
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

function moduleMock(call: CallExpression, { moduleAt, keysOf }: Values): FoundOverride | undefined {
  const [module, factory] = call.arguments;
  const origin = MODULE_MOCKS.test(calleeName(call)) ? moduleAt(module) : undefined;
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

/** A loader under any other name is known by its first argument, a relative path. */
function stubs(call: CallExpression, { initialOf, keysOf }: Values): FoundOverride[] {
  const [subject, ...rest] = call.arguments;
  const entries = rest
    .map(initialOf)
    .flatMap((each) => (ts.isObjectLiteralExpression(each) ? each.properties : []));
  return entries.flatMap((entry) => {
    const origin = originOf(keyOf(entry) ?? '');
    if (!origin) return [];
    const callee = call.expression.getText();
    if (!STUBBING_LOADERS.test(callee) && !/^\.\.?\//.test(textOf(subject) ?? '')) return [];
    const keys = ts.isPropertyAssignment(entry) ? keysOf(entry.initializer) : undefined;
    return { kind: 'mock', by: `${callee}(…)`, functions: functionsOf(origin, keys) };
  });
}

function rewiring(call: CallExpression, { keysOf }: Values): FoundOverride | undefined {
  const [variable, value] = call.arguments;
  if (!REWIRES.test(calleeName(call)) || !/^(?:_|lodash)$/.test(textOf(variable) ?? ''))
    return undefined;
  return { kind: 'mock', by: `${call.expression.getText()}(…)`, functions: keysOf(value) };
}

function spy(call: CallExpression, { originAt, initialOf }: Values): FoundOverride | undefined {
  const name = calleeName(call);
  const isPatch = name === 'defineProperty' || name === 'set';
  const [target, key] = call.arguments;
  const text = key && textOf(initialOf(key));
  const mayReplace = isPatch || SPIES.test(name) || (text !== undefined && !READERS.test(name));
  const origin = mayReplace ? originAt(target) : undefined;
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
  if (!isMixin && !COPIERS.test(calleeName(call))) return undefined;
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
  if (target === node || !isMember(target)) return undefined;
  const owner = originAt(target.expression);
  if (owner && !owner.member && lastNameOf(target) === undefined)
    return { kind: 'patch', by: `${target.getText()} = …`, functions: functionsOf(owner) };
  // `memoize.Cache` and `partial.placeholder` govern every call of their function.
  const isSetting = /\.(?:Cache|placeholder)$/.test(target.getText());
  const origin = owner && (isSetting ? owner : originAt(target));
  if (!origin?.member) return undefined;
  return { kind: 'patch', by: `${target.getText()} = …`, functions: functionsOf(origin) };
}
