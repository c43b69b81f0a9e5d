import type {
  CallExpression,
  Identifier,
  Node,
  SourceFile,
  Statement,
  StringLiteralLike,
} from 'typescript';
import type { Movable } from '../functions';
import type { IdentifiersByName } from './names';
import type { Origin } from './origin';

/** A statement that loads lodash. The one that loads keytrail goes beside it, in the same style. */
export interface Load {
  style: 'import' | 'import =' | 'require' | 'typed require';
  statement: Statement;
  specifier: StringLiteralLike;
}

/** A name for lodash or for one of its functions. Its declaration is the parent of `name`. */
export interface Binding {
  name: Identifier;
  origin: Origin;
  load: Load;
  references: Identifier[];
  /** The reference to another binding that this one is made from, as `_` in `const { get } = _`. */
  source?: Identifier;
  isReassigned: boolean;
}

/** How an expression comes to be lodash's: through a reference to a binding, or a bare `require`. */
export type LodashRoute =
  | { binding: Binding; reference: Identifier; specifier?: undefined }
  | { binding?: undefined; reference?: undefined; specifier: StringLiteralLike };

/** A place that names a lodash function that keytrail has. */
export interface Use {
  file: SourceFile;
  node: Node;
  movable: Movable;
  packageName: string;
  route: LodashRoute;
  /** Missing where the function is passed on or exported. */
  call?: CallExpression;
}

/** A use that is a call. Only these move. */
export interface Call extends Use {
  call: CallExpression;
}

/** What a file takes from lodash. */
export interface Usage {
  file: SourceFile;
  names: IdentifiersByName;
  /** Whether the compiler keeps an import that has only types, so that its module runs. */
  keepsImports: boolean;
  bindings: Binding[];
  uses: Use[];
  chains: number;
  fp: number;
  /** The uses of lodash's types. */
  types: Node[];
  /** A name for each use of something that keytrail lacks. */
  others: string[];
}

export function isCall(use: Use): use is Call {
  return use.call !== undefined;
}
