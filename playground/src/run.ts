import type { Row, RunnerMessage, Script } from './messages';

const MAX_SECONDS = 5;

/** Runs a script in a new worker, and passes on each row that it prints. Returns a function that stops it. */
export function run(script: Script, print: (row: Row) => void): () => void {
  const worker = new Worker('runner.worker.js', { type: 'module' });
  let timer: number | undefined;

  function stop(): void {
    clearTimeout(timer);
    worker.terminate();
  }

  function fail(text: string): void {
    stop();
    print({ text, failed: true });
  }

  worker.onerror = () => fail('The runner did not load. Is the server still running?');
  // The worker outlives the end of the script, whose timers and promises may still print.
  worker.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
    if (data === 'started')
      timer = window.setTimeout(fail, MAX_SECONDS * 1000, `Stopped after ${MAX_SECONDS} seconds.`);
    else if (data === 'finished') clearTimeout(timer);
    else print(data);
  };
  worker.postMessage(script);
  return stop;
}
