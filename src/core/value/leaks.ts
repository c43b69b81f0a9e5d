import { leavesOf } from './leaves';
import { isStock, type Word, wordsOf } from './words';

/** What a message may repeat, and what it may show. */
export interface MaskSources {
  /** Masked wherever the message repeats it, in whole or in part. */
  refused: unknown[];
  /** The data around it, which a check of several fields may quote. Only whole values are masked. */
  around?: ValueIndex;
  /** The options and bounds of the schema, which stay although the data may resemble them. */
  wanted?: unknown[];
  /** The keys of the place, which the error shows anyway. */
  names?: string[];
}

/** Values by their folded letters and digits. */
export type ValueIndex = Map<string, string>;

type Stretch = [start: number, end: number];

interface SplitMessage {
  text: string;
  words: Word[];
  names: Set<string>;
}

/** A longer message lists data, and searching it would cost the product of the two sizes. */
const LONGEST_MESSAGE = 1000;
/** A shorter part of a value is in too many messages by chance. */
const SHORTEST_PART = 4;

/**
 * Puts `***` where `text` repeats data, since data may be secret and messages end up in logs. A schema
 * may have trimmed, cut, escaped or recased what it quotes, so this compares letters and digits only.
 */
export function mask(
  text: string,
  { refused, around, wanted = [], names = [] }: MaskSources,
): string {
  const shown = text.slice(0, LONGEST_MESSAGE);
  const message: SplitMessage = {
    text: shown,
    words: wordsOf(shown),
    names: new Set(wordsOf(names.join(' ')).map((word) => word.text)),
  };
  const own = wanted.flatMap((each) => spansOf(shown, String(each)));
  const isOwn = ([start, end]: Stretch) => own.some(([from, to]) => from <= start && end <= to);
  const spans: Stretch[] = [];

  for (const leaf of leavesOf(refused)) {
    // The schema's own text gives the value away if it spells it exactly, as a list of banned ones does.
    const isExact = (span: Stretch) => typeof leaf === 'string' && shown.slice(...span) === leaf;
    for (const form of formsOf(leaf)) {
      const words = wordsOf(form).map((word) => word.text);
      const wholes = wholesOf(message, form, words, typeof leaf === 'string');
      const quoted = wholes.filter(
        (span) => !isOwn(span) || (isExact(span) && isApart(shown, span)),
      );
      // A word that is merely inside the value, as `active` is in `inactive`, may be an option.
      const mayBeCut = typeof leaf === 'string' && quoted.length === 0;
      spans.push(...quoted, ...partsOf(message, words, mayBeCut).filter((span) => !isOwn(span)));
    }
  }
  if (around) spans.push(...othersOf(message, around).filter((span) => !isOwn(span)));
  // The limit may have cut a value too short to be recognized, so the last word goes too.
  const masked = cover(shown, spans);
  return shown === text ? masked : masked.replace(/[\p{L}\p{N}]{0,20}$/u, '…');
}

/** Indexes the values in `data` that a message would not have by chance. One index serves many messages. */
export function indexValues(data: unknown): ValueIndex {
  const index: ValueIndex = new Map();
  for (const leaf of leavesOf([data])) {
    for (const form of formsOf(leaf)) {
      if (form.length > LONGEST_MESSAGE) continue;
      const whole = wordsOf(form)
        .map((word) => word.text)
        .join('');
      if (isDistinct(whole)) index.set(whole, form);
    }
  }
  return index;
}

/** Where the message has the whole of a value of the index. */
function othersOf({ text, words, names }: SplitMessage, index: ValueIndex): Stretch[] {
  const spans: Stretch[] = [];
  for (const [first, { start }] of words.entries()) {
    let run = '';
    let isTelling = false;
    for (const word of words.slice(first)) {
      run += word.text;
      isTelling ||= !isStock(word.text) && !names.has(word.text);
      const form = isTelling ? index.get(run) : undefined;
      if (form) spans.push(withSigns(text, [start, word.end], form));
    }
  }
  return spans;
}

/** A value as it is, and as JSON escapes it. */
function formsOf(leaf: unknown): Set<string> {
  const text = String(leaf).trim();
  return new Set([text, JSON.stringify(String(leaf)).slice(1, -1).trim()]);
}

/** Where the message has the whole of `form`, whose folded words are `parts`. */
function wholesOf(
  { text, words }: SplitMessage,
  form: string,
  parts: string[],
  isText: boolean,
): Stretch[] {
  const whole = parts.join('');
  if (whole === '') return spansOf(text, form).filter((span) => isApart(text, span));
  const isSmallNumber = /^\d\d?$/.test(whole);
  if (isSmallNumber && !isText) return [];
  const needsQuotes = isSmallNumber || (parts.length <= 2 && parts.every(isStock));
  const spans: Stretch[] = [];
  for (const [first, word] of words.entries()) {
    let run = word.text;
    let last = first;
    while (run.length < whole.length && whole.startsWith(run) && last + 1 < words.length) {
      run += words[++last].text;
    }
    const isGlued = isText && !isStock(run) && isDistinct(whole) && run.includes(whole);
    if (run !== whole && !isGlued) continue;
    const span = withSigns(text, [word.start, words[last].end], form);
    if (!needsQuotes || isQuoted(text, span)) spans.push(span);
  }
  return spans;
}

/** Where the message has some of a value: whole words of it, or a piece that was cut from it. */
function partsOf(
  { text, words, names }: SplitMessage,
  parts: string[],
  mayBeCut: boolean,
): Stretch[] {
  const whole = parts.join('');
  const spaced = ` ${parts.join(' ')} `;
  const spans: Stretch[] = [];
  for (let next = 0; next < words.length; ) {
    const run: string[] = [];
    const { start } = words[next];
    while (next < words.length && whole.includes(run.join('') + words[next].text)) {
      run.push(words[next++].text);
    }
    if (run.length === 0) next++;
    const { end } = words[next - 1];
    const telling = run.filter((word) => !isStock(word) && !names.has(word)).join('');
    if (telling.length < SHORTEST_PART) continue;
    const hasEllipsis =
      /(…|\.\.|\*)$/.test(text.slice(0, start)) || /^(…|\.\.|\*)/.test(text.slice(end));
    const hasWords =
      spaced.includes(` ${run.join(' ')} `) ||
      run.some(
        (word) => word.length >= SHORTEST_PART && !isStock(word) && spaced.includes(` ${word} `),
      );
    if (hasWords || hasEllipsis || (mayBeCut && isDistinct(telling))) spans.push([start, end]);
  }
  return spans;
}

/** Whether letters and digits are unlikely to be in a message by chance. */
function isDistinct(text: string): boolean {
  return text.length >= (/\d/.test(text) ? SHORTEST_PART : 6);
}

function isQuoted(text: string, [start, end]: Stretch): boolean {
  return /["'`“‘«]/.test(text.charAt(start - 1)) && /["'`”’»\\]/.test(text.charAt(end));
}

/** Whether a span touches no word, and is no bound such as that of `>=100`. */
function isApart(text: string, [start, end]: Stretch): boolean {
  return !/[\p{L}\p{N}<>=]/u.test(text.charAt(start - 1) + text.charAt(end));
}

/** Widens a span of words by the signs that `form` has before and after its own. */
function withSigns(text: string, [start, end]: Stretch, form: string): Stretch {
  const words = wordsOf(form);
  const before = form.slice(0, words[0].start);
  const after = form.slice(words[words.length - 1].end);
  return [
    text.endsWith(before, start) ? start - before.length : start,
    text.startsWith(after, end) ? end + after.length : end,
  ];
}

function spansOf(text: string, part: string): Stretch[] {
  const spans: Stretch[] = [];
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + 1)) {
    spans.push([at, at + part.length]);
  }
  return spans;
}

/** Spans that touch become one mask, whose length says nothing of theirs. */
function cover(text: string, spans: Stretch[]): string {
  let result = '';
  let done = -1;
  for (const [start, end] of spans.sort(([one], [other]) => one - other)) {
    if (start > done) result += `${text.slice(Math.max(done, 0), start)}***`;
    done = Math.max(done, end);
  }
  return result + text.slice(Math.max(done, 0));
}
