/** The data of a call that stands in a method of the class that `classHead` opens. */
export interface Root {
  /** The type that stored paths are declared to lead into. */
  type: string;
  /** The type of the parameter `o`. Without one, the data is `this`. */
  parameter?: string;
  /** An argument for that parameter, made of `stall` or `crate`. */
  argument?: string;
  /** What the method does before the call. */
  before?: string;
  /** The keys from the data to the `Stall`. */
  above?: string[];
}

export const roots = {
  known: { type: 'Stall', parameter: 'Stall', argument: 'stall' },
  this: { type: 'this' },
  constrained: { type: 'T', parameter: 'T', argument: 'stall' },
  optional: { type: 'T', parameter: 'T | undefined', argument: 'stall' },
  wrapped: { type: 'Crate<T>', parameter: 'Crate<T>', argument: 'crate', above: ['item'] },
  narrowed: {
    type: 'T',
    parameter: 'T',
    argument: 'stall',
    before: "if (!core.has(o, 'inner.remark')) throw new Error();",
  },
} satisfies Record<string, Root>;

export type RootKind = keyof typeof roots;

/** Methods share `T`, so that the compiler works out each step into it only once. */
export const classHead = (name: string) =>
  `export class ${name}<T extends Stall, U extends Foreign> extends Stall { declare types: [T, U];`;

/** Every method is a key of `this`, so a cell on that root has a class to itself. */
export const classOf = (root: RootKind, method: string) =>
  root === 'this' ? `Cells_${method}` : 'Cells';
