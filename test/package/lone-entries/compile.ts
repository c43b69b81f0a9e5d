import { compile } from 'keytrail/compile';

export const { get, has, set } = compile('db.host');
export const field = { ...compile('db.host'), label: 'Host' };
