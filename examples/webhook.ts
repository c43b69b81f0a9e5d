// Safe extraction from a real GitHub webhook payload, with its published type and without.
import { createRequire } from 'node:module';
import type { PullRequestEvent } from '@octokit/webhooks-types';
import { extract, getOrThrow, PathError, tryExtract } from 'keytrail';
import { z } from 'zod';

const events: { name: string; examples: PullRequestEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const payload = getOrThrow(
  events.find(({ name }) => name === 'pull_request'),
  'examples[0]',
);

// On typed data the compiler checks each path, so a path alone will do.
console.log(
  extract(payload, {
    author: 'pull_request.user.login',
    branch: 'pull_request.head.ref',
    labels: 'pull_request.labels[*].name',
    // Only some of the events in the union have this key.
    reviewer: ['requested_reviewer.login', z.string(), 'nobody'],
  }),
);

// What comes over the network is unknown, so each field has a check.
function summarize(json: unknown) {
  return extract(json, {
    id: ['pull_request.number', z.number()],
    milestone: ['pull_request.milestone.title', z.string(), null],
    labels: ['pull_request.labels[*].name', z.string()],
    stars: ['repository.stargazers_count', z.number()],
  });
}

console.log(summarize(payload));

const spoiled: unknown = { pull_request: { number: '2', labels: [{ name: 'bug' }, { id: 7 }] } };

try {
  summarize(spoiled);
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.log(error.code, error.message);
}

const { issues } = tryExtract(spoiled, { id: ['pull_request.number', z.number()] });
console.log(issues);
