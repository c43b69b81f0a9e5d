/** What may come before a file's first statement: a shebang, comments, and `'use strict'` or its like. */
const HEADER = /^(?:#!.*|\s+|\/\/.*|\/\*[\s\S]*?\*\/|(['"])use \w+\1;?)*/;

/** In lower case the words must be about the file, since "do not edit the list" is not. */
const MARKS = [
  /@generated\b|\bDO NOT (?:EDIT|MODIFY)\b/,
  /\b(?:do not|don't) (?:edit|modify)(?: this file| (?:it )?(?:by hand|manually|directly)| *(?:[.!*]|$))/im,
  /\b(?:file|code) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i,
  /^\W*(?:auto-?|automatically |code )generated(?: (?:by|from|with|file|code)\b|\W*$)/im,
];

/** Whether the comments at the head of a file say that a tool writes it. */
export function isGenerated(text: string): boolean {
  const header = HEADER.exec(text)?.[0] ?? '';
  return MARKS.some((mark) => mark.test(header));
}
