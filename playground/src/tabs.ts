// The texts that the editor can show: one for each example, and one for what a link brought.
import examples from 'embedded:examples';
import { editor, Uri } from 'monaco-editor/editor.js';
import type { Entry } from './address';
import { create } from './dom';
import { FragmentError } from './fragment';

export interface Tab {
  name: string;
  /** What Reset brings back. */
  original: string;
  /** Each tab has its own model, so that its edits outlast a look at another. */
  model: editor.ITextModel;
  link: HTMLAnchorElement;
  /** Whether its text may run. */
  isTrusted: boolean;
}

/** A link's text never enters an example's tab, where it would replace edits, and Undo could run it. */
const linked = createTab('from-a-link', '');
linked.link.hidden = true;

export const tabs = [
  ...Object.entries(examples).map(([name, text]) => createTab(name, text)),
  linked,
];

/** The tab that an address stands for, with the address's text put in it. */
export function tabFor({ name, text, isTrusted }: Entry): Tab {
  const named = name === '' ? tabs[0] : tabs.find((tab) => tab.name === name);
  if (text === undefined) {
    if (named && !named.link.hidden) return named;
    throw new FragmentError(
      'This link names no example, and holds no text. It may have been cut short.',
    );
  }

  const tab = isTrusted && named ? named : linked;
  if (tab.model.getValue() !== text) {
    // This also empties the tab's undo stack, which may hold the text of an earlier link.
    tab.model.setValue(text);
    if (tab === linked) tab.original = text;
  }
  tab.isTrusted = isTrusted;
  tab.link.hidden = false;
  return tab;
}

/** Lets a tab's text run as it now stands. Neither Reset nor Undo brings back what the reader took out. */
export function allow(tab: Tab): void {
  tab.original = tab.model.getValue();
  tab.model.setValue(tab.original);
  tab.isTrusted = true;
}

/** What the address holds for a tab. An example that is unchanged needs only its name. */
export function entryOf(tab: Tab): Entry {
  const text = tab.model.getValue();
  const isExample = tab !== linked && text === tab.original;
  return { name: tab.name, text: isExample ? undefined : text, isTrusted: tab.isTrusted };
}

function createTab(name: string, original: string): Tab {
  return {
    name,
    original,
    model: editor.createModel(original, 'typescript', Uri.file(`${name}.ts`)),
    link: create('a', { href: `#${name}`, textContent: titleOf(name) }),
    isTrusted: true,
  };
}

/** `'webhook-payload'` gives `'Webhook payload'`. */
function titleOf(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
}
