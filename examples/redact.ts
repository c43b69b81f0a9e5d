// Takes personal data out of a real GitHub webhook payload, so that it can be logged.
import { createRequire } from 'node:module';
import type { PushEvent } from '@octokit/webhooks-types';
import { formatPath } from 'keytrail';
import { removeAll, select, selectEntries, updateAll } from 'keytrail/select';

const events: { name: string; examples: PushEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const payload = select(events, '[name=push].examples[*]').find(({ commits }) => commits.length > 0);
if (!payload) throw new Error('No push with commits among the examples');

console.log(
  'Addresses at',
  selectEntries(payload, '**.email').map(([keys]) => formatPath(keys)),
);

// `**` does not look into a Map, a Set or Headers. Parsed JSON has none. In other data, convert them
// first, with `Object.fromEntries(map)` or `[...set]`.
const masked = updateAll(payload, '**.email', (email) => email && '[redacted]');
const initialed = updateAll(masked, 'commits[*].author|committer.name', (name) => `${name[0]}.`);
const redacted = removeAll(initialed, '**.username|*url');

console.log(redacted.commits);
console.log('Addresses left:', new Set(select(redacted, '**.email')));
console.log('The payload keeps its links:', select(payload, '**.*url').length);
console.log('What held no address is shared:', masked.sender === payload.sender);
