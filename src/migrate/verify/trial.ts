import type {
  CallExpression,
  Diagnostic,
  DiagnosticMessageChain,
  Node,
  Program,
  SourceFile,
} from 'typescript';
import type { Edited } from '../edit/edits';
import { rewrite } from '../edit/rewrite';
import type { Call, Usage } from '../find/model';
import { groupBy } from '../group-by';
import { GENERAL_FIX } from '../judge/fix';
import type { Reason } from '../judge/reason';
import { nodeAt, visit } from '../syntax';
import { ts } from '../typescript';
import type { Compiler } from './compiler';

/** The project before any move. */
export interface Baseline {
  compiler: Compiler;
  usages: Usage[];
  /** The keys of the errors that it already has. */
  errors: ReadonlySet<string>;
  /** The type of each call's result, as text. */
  results: ReadonlyMap<Call, string>;
}

/** The project with some calls moved. */
export interface Trial {
  program: Program;
  /** The moved calls, by their nodes in `program`. */
  moved: ReadonlyMap<Node, Call>;
  nodes: ReadonlyMap<Call, CallExpression>;
  newErrors: NewError[];
}

export interface NewError {
  reason: Reason;
  /** Where it is in the trial's program, unless it is about the whole project. */
  node?: Node;
  /** If it is in an import of keytrail, the calls that need that import. */
  served?: Call[];
}

/**
 * An error is the same after a move if it has the same code at the same place, whatever it says.
 * One that is about the whole project has only its words to tell it from another.
 */
export function keyOf(
  { file, start = 0, code, messageText }: Diagnostic,
  position = start,
): string {
  return file ? `${file.fileName}:${position}:${code}` : `${code}:${gistOf(messageText)}`;
}

export function rewriteAll(usages: Usage[], calls: Iterable<Call>): Map<SourceFile, Edited> {
  const byFile = groupBy(calls, ({ file }) => file);
  return new Map(
    usages.flatMap((usage) => {
      const own = byFile.get(usage.file);
      return own ? [[usage.file, rewrite(usage, own)]] : [];
    }),
  );
}

export function tryMoving(calls: Call[], { compiler, usages, errors }: Baseline): Trial {
  const edited = new Map(
    [...rewriteAll(usages, calls)].map(([file, each]) => [file.fileName, each]),
  );
  const program = compiler.compile(new Map([...edited].map(([name, { text }]) => [name, text])));

  const nodes = new Map<Call, CallExpression>();
  for (const [name, own] of groupBy(calls, ({ file }) => file.fileName)) {
    // No edit touches a call's closing parenthesis.
    const byClose = new Map(
      own.map((each) => [edited.get(name)?.forward(each.call.end - 1), each]),
    );
    const file = program.getSourceFile(name);
    if (!file) continue;
    visit(file, (node) => {
      const call = byClose.get(node.end - 1);
      if (call && ts.isCallExpression(node)) nodes.set(call, node);
    });
  }

  const originals = new Map(calls.map(({ file }) => [file.fileName, file]));
  const newErrors = compiler.errorsOf(program).flatMap((error): NewError[] => {
    const { file, start = 0, length = 0, code, messageText } = error;
    const origin = file && edited.get(file.fileName)?.backward(start);
    const position = origin?.position ?? start;
    if (errors.has(keyOf(error, position))) return [];
    const reason: Reason = {
      kind: 'compile',
      message: gistOf(messageText),
      fix: GENERAL_FIX,
      error: file && { file: originals.get(file.fileName) ?? file, position, code },
    };
    const node = file && nodeAt(file, start, start + length);
    return [{ reason, node, served: origin?.edit?.serves }];
  });
  const moved = new Map([...nodes].map(([call, node]) => [node, call]));
  return { program, moved, nodes, newErrors };
}

const ABOUT_OVERLOADS = [2769, 2770, 2772];

/** The first line of a message, or of the last overload's where none matches. */
function gistOf(message: string | DiagnosticMessageChain): string {
  if (typeof message === 'string') return message;
  const cause = ABOUT_OVERLOADS.includes(message.code) && message.next?.at(-1);
  return cause ? gistOf(cause) : message.messageText;
}
