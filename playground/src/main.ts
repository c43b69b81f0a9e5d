// Joins the examples, the editor and the two lists.
import examples from 'embedded:examples';
import { editor, Uri } from 'monaco-editor/editor.js';
import { create, drawRow, find } from './dom';
import { createEditor } from './editor';
import { compile, errorsOf } from './language';
import { run } from './run';
import './style.css';

const TYPING_PAUSE_MS = 400;

const view = createEditor(find('#editor'));
const errors = find('#errors');
const results = find('#results');

// Each example has its own model, so that its edits outlast a look at another.
const tabs = Object.entries(examples).map(([name, text]) => ({
  text,
  model: editor.createModel(text, 'typescript', Uri.file(`${name}.ts`)),
  link: create('a', { href: `#${name}`, textContent: titleOf(name) }),
}));

let tab = tabs[0];
let pause: number | undefined;
let stop: (() => void) | undefined;
let runs = 0;

find('nav').append(...tabs.map(({ link }) => link));
find('#reset').onclick = reset;
window.onhashchange = openTab;
editor.onDidChangeMarkers(showErrors);
view.onDidChangeModelContent(() => {
  clearTimeout(pause);
  pause = window.setTimeout(showResults, TYPING_PAUSE_MS);
});
openTab();

function openTab(): void {
  tab = tabs.find(({ link }) => link.hash === location.hash) ?? tabs[0];
  for (const { link } of tabs) link.ariaCurrent = `${link === tab.link}`;
  view.setModel(tab.model);
  showErrors();
  results.replaceChildren();
  showResults();
}

/** Unlike `setValue`, an edit can be undone. */
function reset(): void {
  view.pushUndoStop();
  view.executeEdits('reset', [{ range: tab.model.getFullModelRange(), text: tab.text }]);
  view.pushUndoStop();
  goTo(1);
}

function showErrors(): void {
  errors.replaceChildren(...errorsOf(tab.model).map((row) => drawRow(row, goTo)));
}

async function showResults(): Promise<void> {
  const current = ++runs;
  stop?.();
  const script = await compile(tab.model);
  if (current !== runs) return;
  errors.dataset.empty = 'None.';
  results.replaceChildren();
  if (script) stop = run(script, (row) => results.append(drawRow(row, goTo)));
  else results.append(drawRow({ text: 'Not run, because of a syntax error.' }, goTo));
}

function goTo(lineNumber: number): void {
  view.setPosition({ lineNumber, column: 1 });
  view.revealLineInCenterIfOutsideViewport(lineNumber);
  view.focus();
}

/** `'webhook-payload'` gives `'Webhook payload'`. */
function titleOf(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
}
