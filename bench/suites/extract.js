import assert from 'node:assert/strict';
import { z } from 'zod';
import { payloads } from '../payloads.js';

export const title = 'Extraction from webhook payloads';

const events = payloads.filter((payload) => payload.issue);

const byHand = ({ issue, repository, sender }) => ({
  id: issue.number,
  title: issue.title,
  author: issue.user.login,
  milestone: issue.milestone?.title ?? null,
  labels: issue.labels?.map(({ name }) => name) ?? [],
  repository: repository.full_name,
  stars: repository.stargazers_count,
  sender: sender.login,
});

const fields = () => ({
  id: ['issue.number', z.number()],
  title: ['issue.title', z.string()],
  author: ['issue.user.login', z.string()],
  milestone: ['issue.milestone.title', z.string(), null],
  labels: ['issue.labels[*].name', z.string(), []],
  repository: ['repository.full_name', z.string()],
  stars: ['repository.stargazers_count', z.number()],
  sender: ['sender.login', z.string()],
});

const schema = () =>
  z
    .object({
      issue: z.object({
        number: z.number(),
        title: z.string(),
        user: z.object({ login: z.string() }),
        milestone: z.object({ title: z.string() }).nullish(),
        labels: z.array(z.object({ name: z.string() })).optional(),
      }),
      repository: z.object({ full_name: z.string(), stargazers_count: z.number() }),
      sender: z.object({ login: z.string() }),
    })
    .transform(byHand);

/** `use` decides how often the fields, or the schema, are made. */
const workload = (how, use) => ({
  name: `\`extract\` of 8 fields, ${how}`,
  libraries: {
    async keytrail() {
      const { extract } = await import('keytrail');
      const made = use(fields);
      return (event) => extract(event, made());
    },
    zod() {
      const made = use(schema);
      return (event) => made().parse(event);
    },
  },
  prepare(read) {
    const run = () => events.map((event) => read(event));
    return {
      operations: events.length,
      run,
      verify: () => assert.deepEqual(run(), events.map(byHand)),
    };
  },
});

export const workloads = [
  workload('with the schemas made once', (make) => {
    const made = make();
    return () => made;
  }),
  workload('with the schemas made in each call', (make) => make),
];
