import { type Container, isContainer } from './container';
import { kindOf } from './kind';

/** A buffer may have millions of elements, and a message quotes it from the start. */
const ELEMENTS_READ = 1000;

/** The primitives at any depth. Built-ins such as dates and buffers count by their text. */
export function* leavesOf(values: unknown[]): Generator<unknown> {
  // A set also visits what is added to it on the way.
  const found = new Set(values);
  for (const value of found) {
    if (value == null || typeof value === 'function') continue;
    if (ArrayBuffer.isView(value)) yield* textsOfBuffer(value);
    else if (!isContainer(value)) yield value;
    else for (const child of childrenOf(value)) found.add(child);
  }
}

/** A buffer as a list of numbers, as hexadecimal and as characters. */
function textsOfBuffer(view: ArrayBufferView): string[] {
  const elements: unknown[] = Array.prototype.slice.call(view, 0, ELEMENTS_READ);
  const codes = elements.map(Number);
  const hex = codes.map((code) => code.toString(16).padStart(2, '0'));
  return [elements.join(), hex.join(''), String.fromCharCode(...codes)];
}

function childrenOf(value: Container): Iterable<unknown> {
  const kind = kindOf(value);
  // The kind has shown that it is iterable.
  if (kind === 'Map' || kind === 'Set') return value as unknown as Iterable<unknown>;
  if (kind === 'plain' || kind === 'array') return Object.values(value);
  const texts = [value.toJSON, value.toString].flatMap((method) => {
    try {
      const text = typeof method === 'function' ? method.call(value) : undefined;
      // A fresh object from each call could keep the search going for ever.
      const flat = isContainer(text) ? JSON.stringify(text) : text;
      return /^\[object /.test(flat) ? [] : [flat];
    } catch {
      return [];
    }
  });
  return [...Object.values(value), ...texts];
}
