import { fromEnv, overlay } from 'keytrail';

const defaults = {
  http: { host: 'localhost', port: 3000 },
  db: { maxIdle: 2, tls: false },
  origins: ['localhost'],
};

// A layer is a part of the defaults. Objects merge, and an array is replaced.
const production = { db: { tls: true }, origins: ['shop', 'admin'] };

// In Node, this is process.env.
const env = { PORT: '8080', APP_DB_MAX_IDLE: '10' };

// The defaults name the variables, and say which are numbers or booleans.
const variables = fromEnv(defaults, env, {
  prefix: 'APP_',
  names: { PORT: 'http.port' },
});

// Later layers win, and no input is changed.
const config = overlay(defaults, production, variables);
console.log(config);
config.http.port;

// Try it: set PORT to 'eighty', or misspell APP_DB_MAX_IDLE or `tls`.
