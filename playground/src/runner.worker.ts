// Runs one script against the built package, away from the page, so that an endless loop can be stopped.
import entryPoints from 'embedded:entry-points';
import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { type Row, type RunnerMessage, type Script, SHOW } from './messages';

/** A loop that prints would send rows faster than the page can draw them. */
const MAX_ROWS = 200;
const FORMAT = { depth: 6, breakLength: 48 };

const AsyncFunction = (async () => {}).constructor;
const send = (message: RunnerMessage) => self.postMessage(message);
let rows = 0;

self.onmessage = async ({ data: { code, expressions } }: MessageEvent<Script>) => {
  const show = (index: number, value: unknown) =>
    print({ ...expressions[index], text: inspect(value, FORMAT) });
  send('started');
  try {
    await AsyncFunction('require', 'exports', SHOW, code)(load, {}, show);
  } catch (error) {
    printThrown(error);
  }
  send('finished');
};

for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
  console[level] = (...values) =>
    print({ text: formatWithOptions(FORMAT, ...values), failed: level === 'error' });
}

self.addEventListener('error', (event) => {
  event.preventDefault();
  printThrown(event.error);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  printThrown(event.reason);
});

function load(specifier: string): object {
  const found = entryPoints.get(specifier);
  if (found) return found;
  throw new Error(
    `Cannot import '${specifier}'. The playground has ${[...entryPoints.keys()].join(', ')}.`,
  );
}

function print(row: Row): void {
  rows++;
  if (rows <= MAX_ROWS) send(row);
  else if (rows === MAX_ROWS + 1)
    send({ text: `Only the first ${MAX_ROWS} results are shown.`, failed: true });
}

function printThrown(error: unknown): void {
  print({
    text: `Uncaught ${error instanceof Error ? error : inspect(error, FORMAT)}`,
    failed: true,
  });
}
