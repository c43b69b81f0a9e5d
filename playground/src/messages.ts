// What the page and its workers send each other.

/** The name by which a compiled script calls `(index, value) => void` for each of its `expressions`. */
export const SHOW = '__show';

/** A file of the editor, ready to run. */
export interface Script {
  /** CommonJS, which may use `await` at its top level. */
  code: string;
  /** The top-level expressions whose values are shown. */
  expressions: { line: number; type: string }[];
}

/** A row of the errors or of the results. */
export interface Row {
  text: string;
  line?: number;
  type?: string;
  failed?: boolean;
}

/** The runner says that it has started, then sends rows, then says that the script has reached its end. */
export type RunnerMessage = 'started' | Row | 'finished';
