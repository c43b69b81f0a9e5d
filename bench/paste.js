// npm run bench | node bench/paste.js: puts each table that is piped in under its heading in
// docs/reference/performance.md, in the place of the table there.
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = new URL('../docs/reference/performance.md', import.meta.url);
const TABLE = /(?:^\|.*\n)+/m;

const sectionsOf = (text) => text.split(/^(?=#+ )/m);
const titleOf = (section) => /^#+ (.*)/.exec(section)?.[1];

let printed = '';
for await (const chunk of process.stdin.setEncoding('utf8')) {
  process.stdout.write(chunk);
  printed += chunk;
}

const page = sectionsOf(readFileSync(PAGE, 'utf8'));
for (const section of sectionsOf(printed).filter((each) => TABLE.test(each))) {
  const at = page.findIndex((each) => titleOf(each) === titleOf(section) && TABLE.test(each));
  if (at < 0) console.error(`The page has no table under "${titleOf(section)}"`);
  else page[at] = page[at].replace(TABLE, () => TABLE.exec(section)[0]);
}
writeFileSync(PAGE, page.join(''));
