import { weave } from 'keytrail/helpers';

export const woven = <Lists extends unknown[][]>(...lists: Lists) => weave(...lists);
