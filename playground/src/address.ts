// Keeps the editor's text in the page's address, and tells the reader's own text from a link's.
//
// A history entry has a state, which outlasts a reload, Back and Forward, and which no link carries.
// Text that may run is written with its fragment in that state too. Any other came from a link.
import { type Contents, decode, encode } from './fragment';

export interface Entry extends Contents {
  /** Whether the reader wrote the text, or has asked to run it. */
  isTrusted: boolean;
}

/** The fragment that was last read or written. Any other in the address is still to be read. */
let known: string | undefined;
let writes = 0;

/** Gives nothing if the address has changed again meanwhile. Throws as `decode` does. */
export async function readAddress(): Promise<Entry | undefined> {
  const fragment = location.hash;
  const isTrusted = history.state?.trusted === fragment;
  writes++;
  try {
    const contents = await decode(fragment);
    return fragment === location.hash ? { ...contents, isTrusted } : undefined;
  } finally {
    if (fragment === location.hash) known = fragment;
  }
}

/** Replaces the address, unless the reader is on the way to another. Gives the link. Throws as `encode` does. */
export async function writeAddress({ isTrusted, ...contents }: Entry): Promise<string> {
  const current = ++writes;
  const fragment = await encode(contents);
  if (current === writes && location.hash === known) {
    history.replaceState(isTrusted ? { trusted: fragment } : null, '', fragment);
    known = fragment;
  }
  return new URL(fragment, location.href).href;
}
