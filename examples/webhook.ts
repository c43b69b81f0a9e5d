// Safe extraction from a real GitHub webhook payload, with its published type and without.
import { createRequire } from 'node:module';
import type { PullRequestEvent } from '@octokit/webhooks-types';
import { get, getAs, getOrThrow, PathError } from 'keytrail';
import { z } from 'zod';

const events: { name: string; examples: PullRequestEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const payload = getOrThrow(
  events.find(({ name }) => name === 'pull_request'),
  'examples[0]',
);

console.log({
  author: get(payload, 'pull_request.user.login'),
  branch: get(payload, 'pull_request.head.ref'),
  firstLabel: get(payload, 'pull_request.labels[0].name', 'unlabelled'),
  // Only some of the events in the union have this key.
  reviewer: get(payload, 'requested_reviewer.login', 'nobody'),
});

const json: unknown = payload;
const stars: number = getAs(json, 'repository.stargazers_count', z.number());
console.log({ stars });

try {
  getOrThrow(json, 'pull_request.head.branch');
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.log(error.code, error.message);
}
