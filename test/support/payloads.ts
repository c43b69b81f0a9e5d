import { createRequire } from 'node:module';

/** Every payload of @octokit/webhooks-examples. */
export const payloads: object[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
).flatMap((event) => event.examples);
