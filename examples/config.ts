// Config from defaults, a JSON file and the environment, parsed by a schema and read by path.
import { readFileSync } from 'node:fs';
import {
  type CheckedPath,
  type Exact,
  fromEnv,
  get,
  type LikeValueAt,
  overlay,
  PathError,
  type PathInput,
} from 'keytrail';
import { z } from 'zod';

const schema = z.object({
  http: z.object({ port: z.number().int(), origins: z.array(z.url()) }),
  db: z.object({
    host: z.string(),
    retries: z.number().optional(),
    pool: z.object({ maxIdle: z.number() }),
  }),
  log: z.object({ level: z.enum(['debug', 'info']), color: z.boolean() }),
  features: z.record(z.string(), z.boolean()),
});
type Config = z.infer<typeof schema>;

const defaults: Config = {
  http: { port: 3000, origins: ['http://localhost:3000', 'http://localhost:5173'] },
  db: { host: 'localhost', pool: { maxIdle: 2 } },
  log: { level: 'info', color: true },
  features: {},
};

const file: unknown = JSON.parse(readFileSync(new URL('config.json', import.meta.url), 'utf8'));

function load(env: NodeJS.ProcessEnv): Config {
  const variables = fromEnv(defaults, env, { prefix: 'APP_', names: { PORT: 'http.port' } });
  // The file may hold anything, so the layers give `unknown` until the schema has parsed them.
  return schema.parse(overlay(defaults, file, variables));
}

// A program would pass `process.env`.
const config = load({ PORT: '8080', APP_DB_POOL_MAX_IDLE: '10', APP_LOG_COLOR: 'off' });
console.log(config);

function lookup<const P extends PathInput, Fallback extends Exact>(
  path: CheckedPath<Config, P>,
  fallback: Fallback | LikeValueAt<Config, P>,
) {
  return get(config, path, fallback);
}

// A default replaces `undefined` only, so `0` and `false` are kept.
const retries: number = lookup('db.retries', 3);
const search: boolean = lookup('features.search', true);
const reports: boolean = lookup('features.reports', true);
console.log({ retries, search, reports });

try {
  load({ PORT: 'eighty', APP_LOG_LEVLE: 'debug' });
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.log(error.message);
}
