import ts from 'typescript';
import type { createProject } from './project';
import { realTypes } from './real-types';

/** The types on which a list of paths is most likely to stall the compiler. */
export const wideTypes = {
  ...realTypes,
  'a row with an element': '{ name: string; anchor: HTMLElement | null }',
  stripe: "import('stripe').Stripe.Invoice",
  mongoose:
    "import('mongoose').HydratedDocument<{ name: string; tags: string[]; address: { city: string } }>",
};

/** The members of each of `types`, as sorted code: `'"id"'`, or a template in backticks. */
export function membersOf(
  project: ReturnType<typeof createProject>,
  prelude: string,
  types: string[],
): string[][] {
  const declarations = types.map((type, at) => `declare const list${at}: ${type};`);
  const { program, checker, source } = project.compile([prelude, ...declarations].join('\n'));
  const [error] = program.getSemanticDiagnostics(source);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));

  return source.statements.slice(-types.length).map((statement) => {
    const [declaration] = (statement as ts.VariableStatement).declarationList.declarations;
    const list = checker.getTypeAtLocation(declaration);
    if (list.flags & ts.TypeFlags.Never) return [];
    return (list.isUnion() ? list.types : [list]).map((each) => checker.typeToString(each)).sort();
  });
}
