import type { Row } from './messages';

/** An element of index.html. */
export function find(selector: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Draws an error or a result. Its line number is a button that calls `goTo`. */
export function drawRow(
  { text, line, type, failed }: Row,
  goTo: (line: number) => void,
): HTMLElement {
  const item = create('li', { className: failed ? 'failed' : '' });
  if (line) {
    const ariaLabel = `Go to line ${line}`;
    item.append(create('button', { textContent: `${line}`, ariaLabel, onclick: () => goTo(line) }));
  }
  item.append(create('span', { className: 'text', textContent: text }));
  if (type) item.append(create('span', { className: 'type', textContent: `type: ${type}` }));
  return item;
}
