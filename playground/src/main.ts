// Joins the tabs, the address, the editor and the two lists.
import { editor } from 'monaco-editor/editor.js';
import { readAddress, writeAddress } from './address';
import { drawRow, find } from './dom';
import { createEditor } from './editor';
import { FragmentError } from './fragment';
import { compile, errorsOf } from './language';
import { run } from './run';
import { allow, entryOf, type Tab, tabFor, tabs } from './tabs';
import './style.css';

const TYPING_PAUSE_MS = 400;
/** Browsers refuse to replace the address many times a second. */
const SAVE_INTERVAL_MS = 150;

const view = createEditor(find('#editor'));
const errors = find('#errors');
const results = find('#results');
const notice = find('#notice');
const consent = find('#consent');

let tab = tabs[0];
let pause: number | undefined;
let saving: number | undefined;
let stop: (() => void) | undefined;
let runs = 0;

find('nav').append(...tabs.map(({ link }) => link));
find('#reset').onclick = reset;
find('#share').onclick = share;
find('#run').onclick = trust;
window.onhashchange = followAddress;
editor.onDidChangeMarkers(showErrors);
view.onDidChangeModelContent(() => {
  clearTimeout(pause);
  pause = window.setTimeout(showResults, TYPING_PAUSE_MS);
  saving ??= window.setTimeout(save, SAVE_INTERVAL_MS);
});
followAddress();

async function followAddress(): Promise<void> {
  try {
    const entry = await readAddress();
    if (!entry) return;
    openTab(tabFor(entry));
    save();
  } catch (error) {
    // The bad link stays in the address, where it can be mended, until the next edit.
    cancelSave();
    if (!view.getModel()) openTab(tab);
    report(error);
  }
}

function openTab(next: Tab): void {
  tab = next;
  for (const { link } of tabs) link.ariaCurrent = `${link === tab.link}`;
  tab.link.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  consent.hidden = tab.isTrusted;
  view.setModel(tab.model);
  showErrors();
  results.replaceChildren();
  showResults();
}

/** Puts the text in the address. Gives the link, or nothing if the text is too long for one. */
async function save(): Promise<string | undefined> {
  cancelSave();
  try {
    const link = await writeAddress(entryOf(tab));
    say('');
    return link;
  } catch (error) {
    report(error);
    return undefined;
  }
}

function cancelSave(): void {
  clearTimeout(saving);
  saving = undefined;
}

async function share(): Promise<void> {
  const link = await save();
  if (!link) return;
  try {
    await navigator.clipboard.writeText(link);
    say('The link is copied.');
  } catch {
    say('The browser refused to copy the link. Copy it from the address bar.', 'failed');
  }
}

function trust(): void {
  allow(tab);
  openTab(tab);
  save();
  // The button that had the focus is now hidden.
  view.focus();
}

/** Unlike `setValue`, an edit can be undone. */
function reset(): void {
  view.pushUndoStop();
  view.executeEdits('reset', [{ range: tab.model.getFullModelRange(), text: tab.original }]);
  view.pushUndoStop();
  goTo(1);
}

function showErrors(): void {
  errors.replaceChildren(...errorsOf(tab.model).map((row) => drawRow(row, goTo)));
}

async function showResults(): Promise<void> {
  const current = ++runs;
  clearTimeout(pause);
  stop?.();
  const script = await compile(tab.model);
  if (current !== runs) return;
  errors.dataset.empty = 'None.';
  results.replaceChildren();
  if (!tab.isTrusted) results.append(drawRow({ text: 'Not run until you ask.' }, goTo));
  else if (script) stop = run(script, (row) => results.append(drawRow(row, goTo)));
  else results.append(drawRow({ text: 'Not run, because of a syntax error.' }, goTo));
}

function report(error: unknown): void {
  if (!(error instanceof FragmentError)) throw error;
  say(error.message, 'failed');
}

function say(textContent: string, className = ''): void {
  Object.assign(notice, { textContent, className });
}

function goTo(lineNumber: number): void {
  view.setPosition({ lineNumber, column: 1 });
  view.revealLineInCenterIfOutsideViewport(lineNumber);
  view.focus();
}
