import 'monaco-editor/features/register.all.js';
import { editor } from 'monaco-editor/editor.js';

/** Creates the editor, which follows the system's colour scheme and offers paths inside strings. */
export function createEditor(container: HTMLElement): editor.IStandaloneCodeEditor {
  const view = editor.create(container, {
    model: null,
    ariaLabel: 'Code. To leave the editor, press Escape and then Tab.',
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(container).getPropertyValue('--code'),
    fontSize: 14,
    minimap: { enabled: false },
    padding: { top: 12 },
    quickSuggestions: { other: true, strings: true, comments: false },
    scrollBeyondLastLine: false,
    stickyScroll: { enabled: false },
    tabSize: 2,
    wordBasedSuggestions: 'off',
    // Also keeps a link's text from hiding code beyond the right edge.
    wordWrap: 'on',
  });

  // Monaco asks for completions after a letter or a dot, but not after the quote that opens a path.
  view.onDidChangeModelContent(({ changes: [change], isUndoing, isRedoing }) => {
    if (isUndoing || isRedoing || !["''", '""'].includes(change.text)) return;
    // The cursor has yet to move between the quotes.
    queueMicrotask(() => view.trigger('quote', 'editor.action.triggerSuggest', { auto: true }));
  });

  letTabLeave(container);

  const dark = matchMedia('(prefers-color-scheme: dark)');
  dark.onchange = () => editor.setTheme(dark.matches ? 'vs-dark' : 'vs');
  editor.setTheme(dark.matches ? 'vs-dark' : 'vs');
  return view;
}

/** Tab indents. Straight after Escape it is kept from Monaco, so the browser moves the focus. */
function letTabLeave(container: HTMLElement): void {
  let isAfterEscape = false;
  container.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Tab' && isAfterEscape) event.stopPropagation();
      if (event.key !== 'Shift') isAfterEscape = event.key === 'Escape';
    },
    { capture: true },
  );
}
