/** A word of a text, folded, and where it stands there. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

/** A run of digits, a run of letters, or one letter of a script that puts no space between words. */
const WORD = /\p{N}+|[\p{Lu}\p{Ll}\p{Lt}][\p{Lu}\p{Ll}\p{Lt}\p{M}]*|\p{L}\p{M}*/gu;

/** What the stock messages of schema libraries are made of. Data that shares one is not being quoted. */
const STOCK = `a actual address an and any are array at be been big bigint boolean but bytes cannot
  cast character characters contain content date datetime decimal defined digits duration element
  elements email empty end enum equal exactly expected field final finite following for format from
  function greater has have in include infinity input instance int integer invalid is iso item items
  key keys large least length less literal long lowercase map match maximum minimum missing more most
  multiple must nan negative never no not null number object of one only option or pattern positive
  received record required safe set short should size small start string symbol than the this time to
  too tuple type undefined union unknown unrecognized uppercase url uuid valid value values was with`;

let stock: Set<string> | undefined;

/** Whether a folded word is one of those that any message of a schema may have. */
export function isStock(word: string): boolean {
  stock ??= new Set(wordsOf(STOCK).map(({ text }) => text));
  return stock.has(word);
}

/** The words of a text, alike in any letter case and with any accents. */
export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index: start }) => ({
    // Upper case comes last, since `ß` and `SS` meet only there.
    text: word.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().toUpperCase(),
    start,
    end: start + word.length,
  }));
}
