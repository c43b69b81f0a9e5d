import { compile } from 'keytrail/compile';
import { type Kinds, writes } from './kinds';

export const kinds: Kinds = { compile: writes((data, path) => compile(path).set(data, 1)) };
