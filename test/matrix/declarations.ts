import ts from 'typescript';
import { entryPoints } from '../support/entry-points';

/** Room for the model's own data, spelled out along a path. */
const LONGEST = 1000;

const nameable = ['./model.js', ...entryPoints.map(({ specifier }) => specifier)];

/** The return type of each method of the class in a declaration file. */
export function returnTypes(declaration: string): Map<string, string> {
  const source = ts.createSourceFile('cells.d.ts', declaration, ts.ScriptTarget.Latest);
  const methods = source.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  return new Map(
    methods.map(({ name, type }) => [
      name.getText(source),
      type.getText(source).replace(/\s+/g, ' '),
    ]),
  );
}

/** What is wrong with an emitted type, if anything. */
export function faultOf(type: string): string | undefined {
  const stranger = [...type.matchAll(/import\("([^"]+)"/g)].find(
    ([, from]) => !nameable.includes(from),
  );
  if (stranger) return `It names ${stranger[1]}`;
  if (type.length > LONGEST) return `It has ${type.length} characters: ${type}`;
  if (type.includes('/*elided*/')) return `It is cut short: ${type}`;
  if (/^(any|never)(\[\])*$/.test(type)) return `It is ${type}`;
}
