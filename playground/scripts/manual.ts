// Turns the repository's README and docs into web pages, along with the files that they link to.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { root } from '../../scripts/compilers';

const IMAGE = /\.(png|svg)$/;
const NOT_RELATIVE = /^([a-z]+:|#|\/\/)/i;

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Writes the pages to `manual/` in the site. They keep the repository's layout, so their links stay relative. */
export function buildManual(site: string): void {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll(sep, '/')}`)
    .sort();
  const under = (folder: string) => docs.filter((path) => posix.dirname(path) === folder);
  const contents = {
    Guides: ['README.md', ...under('docs/guides').sort(gettingStartedFirst)],
    Reference: under('docs/reference'),
    More: under('docs'),
  };

  // The loop also visits the files that each page adds by linking to them.
  const files = new Set(['README.md', ...docs]);
  for (const path of files) {
    const target = join(site, outputOf(path));
    mkdirSync(dirname(target), { recursive: true });
    if (IMAGE.test(path)) copyFileSync(join(root, path), target);
    else writeFileSync(target, frame(path, contents, render(path, files)));
  }
}

function gettingStartedFirst(one: string, other: string): number {
  return (
    Number(other.endsWith('/getting-started.md')) - Number(one.endsWith('/getting-started.md'))
  );
}

/** Where a file or folder of the repository goes in the site. */
function outputOf(path: string): string {
  return `manual/${IMAGE.test(path) ? path : `${path.replace(/\.md$/, '')}.html`}`;
}

/** The URL of a file of the site, from the page for `path`. */
function urlFrom(path: string, file: string): string {
  return posix.relative(posix.dirname(outputOf(path)), file);
}

/** The body of a page. Adds what it links to to `files`. */
function render(path: string, files: Set<string>): string {
  function follow(target: string): string {
    if (target.startsWith('..') || !existsSync(join(root, target)))
      throw new Error(`${path} links to ${target}, which is not in the repository`);
    files.add(target);
    return urlFrom(path, outputOf(target));
  }

  if (statSync(join(root, path)).isDirectory()) {
    const items = readdirSync(join(root, path), { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => `<li><a href="${follow(`${path}/${name}`)}">${name}</a></li>`);
    return `<h1>${path}/</h1><ul>${items.join('')}</ul>`;
  }
  if (!path.endsWith('.md'))
    return `<h1>${path}</h1><pre><code>${escapeHtml(read(path))}</code></pre>`;

  return new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || NOT_RELATIVE.test(token.href))
        return;
      token.href = token.href.replace(/^[^#]+/, (file: string) =>
        follow(posix.join(posix.dirname(path), file).replace(/\/$/, '')),
      );
    },
  }).parse(read(path), { async: false });
}

function titleOf(path: string): string {
  const heading = path.endsWith('.md') ? /^# (.+)/m.exec(read(path))?.[1] : undefined;
  return escapeHtml(heading?.replaceAll('`', '') ?? path);
}

function frame(path: string, contents: Record<string, string[]>, body: string): string {
  const item = (page: string) =>
    `<li><a href="${urlFrom(path, outputOf(page))}" aria-current="${page === path}">${titleOf(page)}</a></li>`;
  const lists = Object.entries(contents).map(
    ([title, pages]) => `<h2>${title}</h2><ul>${pages.map(item).join('')}</ul>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(path)} · keytrail docs</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${urlFrom(path, 'manual.css')}">
</head>
<body>
<header><b>keytrail docs</b><a href="#all-pages">All pages</a><a href="${urlFrom(path, 'index.html')}">Playground</a></header>
<main>${body}</main>
<nav id="all-pages" aria-label="All pages">${lists.join('')}</nav>
</body>
</html>
`;
}
