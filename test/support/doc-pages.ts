import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { rewriteExample } from './doc-examples';

const root = join(import.meta.dirname, '../..');

export const read = (file: string) => readFileSync(join(root, file), 'utf8');

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/**
 * The `ts` and `tsx` blocks of a page. One that starts with a comment such as `// fields.tsx` has
 * that name, and the others of its page can import it as './fields.js'.
 */
export function examplesOf(page: string) {
  return [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, language, code], at) => ({
    name: /^\/\/ ([\w-]+)\.tsx?\n/.exec(code)?.[1] ?? `${at + 1}`,
    language,
    code,
  }));
}

/** Writes each example of a page below `parent`, as source and as a `file` that checks its claims when run. */
export function writeExamples(page: string, parent: string) {
  const folder = join(parent, page.replace(/\W/g, '-'));
  mkdirSync(folder, { recursive: true });
  return examplesOf(page).map(({ name, language, code }) => {
    const { typed, runnable, errors } = rewriteExample(code, language);
    const file = join(folder, `${name}.js`);
    writeFileSync(join(folder, `${name}.${language}`), code);
    writeFileSync(file, runnable);
    // The typed text is compiled in memory, away from its neighbours.
    return {
      name,
      language,
      errors,
      file,
      typed: typed.replaceAll(" from './", ` from '${folder}/`),
    };
  });
}

const withoutBlocks = (text: string) => text.replace(/^```.*?^```/gms, '');

/** Where the links and images of a page lead, apart from those to the web. */
export function linksOf(page: string) {
  const prose = withoutBlocks(read(page)).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/]\((?!https?:)([^)]+)\)/g)].map(([, link]) => resolveLink(page, link));
}

export function resolveLink(page: string, link: string) {
  const [path, anchor] = link.split('#');
  return { file: path ? posix.join(posix.dirname(page), path) : page, anchor };
}

/** The anchors that GitHub and npm give to the headings of a page. */
export function anchorsOf(text: string) {
  return [...withoutBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}
