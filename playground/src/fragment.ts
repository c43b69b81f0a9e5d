// The format of the URL's fragment. `#config` names a tab. `#config/H4sI…` adds its text, as gzip in
// base64url. gzip ends in a checksum, so a link that was cut short or changed never passes for whole.

/** The most that a fragment holds, in bytes of UTF-8 before compression. */
const MAX_BYTES = 50_000;
/** base64 adds a third, and gzip adds a little to a text that it cannot compress. */
const MAX_ENCODED_LENGTH = MAX_BYTES * 1.5;
const LIMIT = `${MAX_BYTES / 1000} kB`;

export interface Contents {
  name: string;
  text?: string;
}

/** Its message is written for the reader of the page. */
export class FragmentError extends Error {}

/** Gives the fragment, with its `#`. Throws a `FragmentError` if the text is too long. */
export async function encode({ name, text }: Contents): Promise<string> {
  if (text === undefined) return `#${name}`;
  const plain = new Blob([text]);
  if (plain.size > MAX_BYTES)
    throw new FragmentError(
      `This text is over ${LIMIT}, which is too long for a link. It cannot be shared, and a reload will lose it.`,
    );
  const packed = new Response(plain.stream().pipeThrough(new CompressionStream('gzip')));
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  return `#${name}/${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Throws a `FragmentError` if the text is damaged or too long. */
export async function decode(fragment: string): Promise<Contents> {
  const slash = fragment.indexOf('/');
  if (slash < 0) return { name: fragment.slice(1) };
  try {
    return { name: fragment.slice(1, slash), text: await unpack(fragment.slice(slash + 1)) };
  } catch (error) {
    if (error instanceof FragmentError) throw error;
    throw new FragmentError(
      'This link is damaged, so its text was not opened. It may have been cut short when it was copied.',
    );
  }
}

async function unpack(encoded: string): Promise<string> {
  const tooLong = new FragmentError(`This link holds over ${LIMIT}, so its text was not opened.`);
  if (encoded.length > MAX_ENCODED_LENGTH) throw tooLong;
  const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));

  // A short link can unpack to a huge text, so the bytes are counted as they come.
  let size = 0;
  const limit = new TransformStream({
    transform(chunk: Uint8Array, output) {
      size += chunk.length;
      if (size > MAX_BYTES) throw tooLong;
      output.enqueue(chunk);
    },
  });
  const reader = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(limit)
    .pipeThrough(new TextDecoderStream('utf-8', { fatal: true }))
    .getReader();

  let text = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) text += part.value;
  return text;
}
