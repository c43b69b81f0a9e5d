import type { PathInput } from '../../types/core/path/keys';
import type { PointerKeys } from '../../types/verbs/pointer';
import { textOf } from '../core/path/format';
import { keysOf } from '../core/path/keys';
import { checkLength, MAX_CHARACTERS, MAX_KEYS } from '../core/path/limits';
import { PathError } from '../core/path/path-error';

/**
 * The keys of an RFC 6901 JSON Pointer, plain or as a URI fragment.
 *
 * @throws A `PathError` with the code `INVALID_POINTER` if the pointer is malformed.
 * @example
 * get(data, fromPointer('/users/0/name'));
 */
export function fromPointer<const Pointer extends string>(pointer: Pointer): PointerKeys<Pointer>;
export function fromPointer(pointer: string): string[] {
  if (typeof pointer !== 'string') throw invalid(pointer, 'A JSON Pointer must be a string');
  checkLength(pointer, pointer.length, MAX_CHARACTERS);
  const text = pointer.startsWith('#') ? decodeFragment(pointer) : pointer;
  const [start, ...keys] = text.split('/');
  if (start !== '') throw invalid(pointer, 'A JSON Pointer must be empty or start with "/"');
  if (/~(?![01])/.test(text)) throw invalid(pointer, 'In a JSON Pointer, write "~" as "~0"');
  checkLength(pointer, keys.length, MAX_KEYS);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/**
 * The RFC 6901 JSON Pointer for a path.
 *
 * @throws A `PathError` with the code `INVALID_VALUE` for a symbol, which has no text.
 * @example
 * toPointer('users[0].name'); // '/users/0/name'
 */
export function toPointer(path: PathInput): string {
  return keysOf(path)
    .map((key) => `/${textOf(key, path).replaceAll('~', '~0').replaceAll('/', '~1')}`)
    .join('');
}

function decodeFragment(pointer: string): string {
  try {
    return decodeURIComponent(pointer.slice(1));
  } catch {
    throw invalid(pointer, 'In a URI fragment, write "%" as "%25"');
  }
}

function invalid(pointer: string, problem: string): PathError {
  return new PathError('INVALID_POINTER', pointer, problem);
}
