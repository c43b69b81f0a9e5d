import type { Call } from '../find/model';

/** Replaces the text from `start` to `end`. Only edits that delete may overlap. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
  /** The calls for which this edit loads keytrail. */
  serves?: Call[];
}

export interface Edited {
  text: string;
  /** Where a position of the old text is in the new one. */
  forward(position: number): number;
  /** Where a position of the new text was in the old one, and the edit that wrote it, if any. */
  backward(position: number): { position: number; edit?: TextEdit };
}

interface Span {
  start: number;
  end: number;
}

interface Placed {
  edit: TextEdit;
  before: Span;
  after: Span;
}

export function applyEdits(source: string, edits: TextEdit[]): Edited {
  const placed: Placed[] = [];
  let text = '';
  let done = 0;
  for (const edit of [...edits].sort(
    (one, other) => one.start - other.start || one.end - other.end,
  )) {
    const before = { start: Math.max(edit.start, done), end: Math.max(edit.end, done) };
    text += source.slice(done, before.start);
    placed.push({
      edit,
      before,
      after: { start: text.length, end: text.length + edit.text.length },
    });
    text += edit.text;
    done = before.end;
  }
  return {
    text: text + source.slice(done),
    forward: (position) => translate(placed, position, 'before', 'after').position,
    backward: (position) => translate(placed, position, 'after', 'before'),
  };
}

type Side = 'before' | 'after';

/** A position inside an edit goes to the start of the edit. */
function translate(placed: Placed[], position: number, from: Side, to: Side) {
  let [low, high] = [0, placed.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (placed[middle][from].start <= position) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return { position };
  const last = placed[low - 1];
  return position < last[from].end
    ? { position: last[to].start, edit: last.edit }
    : { position: last[to].end + position - last[from].end };
}
