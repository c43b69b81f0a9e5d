// Config lookups with defaults. A default replaces `undefined` only, so `0` and `false` are kept.
import { get, getOrSetDefault } from 'keytrail';

interface Config {
  server?: { host?: string; port?: number; retries?: number };
  log?: { level?: 'debug' | 'info' | 'error' };
  features?: Record<string, { enabled: boolean }>;
  plugins?: { names?: string[] };
}

const config: Config = JSON.parse(
  '{ "server": { "retries": 0 }, "features": { "search": { "enabled": false } } }',
);

const port: number = get(config, 'server.port', 8080);
const retries: number = get(config, 'server.retries', 3);
const level: 'debug' | 'info' | 'error' = get(config, 'log.level', 'info');
console.log({ port, retries, level });

for (const feature of ['search', 'export']) {
  console.log(feature, get(config, ['features', feature, 'enabled'], true));
}

getOrSetDefault(config, 'plugins.names', []).push('metrics');
console.log(config.plugins);
