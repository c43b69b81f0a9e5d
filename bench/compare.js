import { fork } from 'node:child_process';
import { BY_HAND } from './libraries.js';

/** The engine optimises a little differently in each process, so each library gets several. */
const LAUNCHES = Number(process.env.LAUNCHES ?? 2);
const TURNS = 6;
const WARM_UP_MS = 300;
const TURN_MS = 15;

/** Times every library of a workload, and sets keytrail against the fastest peer. */
export async function compare(suite, index, { name, libraries }) {
  const names = Object.keys(libraries);
  const launches = [];
  while (launches.length < LAUNCHES)
    launches.push(
      await launch(
        suite,
        index,
        names.map((library) => ({ library })),
      ),
    );
  const times = Object.fromEntries(
    names.map((library, at) => [library, Math.min(...launches.map((each) => each[at]))]),
  );
  const [peer] = names
    .filter((library) => library !== 'keytrail' && library !== BY_HAND)
    .sort((one, other) => times[one] - times[other]);
  return { name, times, peer, ratio: times[peer] / times.keytrail };
}

/**
 * The libraries take short turns, so that a slow spell of the machine hits them alike. Each keeps its
 * best. A contender is a library, and what to add to the environment of its process.
 */
export async function launch(suite, index, contenders) {
  const children = contenders.map(({ library, env }) =>
    fork(new URL('measure.js', import.meta.url), [suite, index, library], {
      env: { ...process.env, NODE_ENV: 'production', ...env },
    }),
  );
  try {
    await Promise.all(children.map(answerOf));
    for (const child of children) await time(child, WARM_UP_MS);
    const turns = children.map(() => []);
    for (let turn = 0; turn < TURNS; turn++)
      for (const [at, child] of children.entries()) turns[at].push(await time(child, TURN_MS));
    return turns.map((times) => Math.min(...times));
  } finally {
    for (const child of children) child.kill();
  }
}

function time(child, milliseconds) {
  child.send(milliseconds);
  return answerOf(child);
}

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`Failed: ${child.spawnargs.join(' ')}`));
    child.once('exit', fail).once('message', (answer) => {
      child.off('exit', fail);
      resolve(answer);
    });
  });
}
