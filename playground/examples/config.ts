import { get, set, update } from 'keytrail';

interface Config {
  server: { host: string; port?: number; tls?: { cert: string } };
  log?: { level?: 'debug' | 'info' | 'error' };
  features: Record<string, { enabled: boolean }>;
  stats?: { restarts?: number };
}

const config: Config = {
  server: { host: 'localhost' },
  features: { search: { enabled: false } },
};

// A read has the type that `?.` would give it.
get(config, 'server.host');
get(config, 'server.tls.cert');

// A default replaces `undefined`, in the value and in the type.
get(config, 'server.port', 8080);
get(config, 'features.search.enabled', true);

// A write checks its value, and makes the parents that are missing.
set(config, 'log.level', 'debug');
update(config, 'stats.restarts', (count) => (count ?? 0) + 1);

// Try it: type get(config, 'server. below, then misspell a key.
