// Config that changes while the program runs. Each part hears only of its own settings.
import { PathError } from 'keytrail';
import { createCell } from 'keytrail/cell';

interface Config {
  log: { level: 'debug' | 'info' };
  pool: { min: number; max: number };
  features: Record<string, boolean>;
}

const config = createCell<Config>(
  { log: { level: 'info' }, pool: { min: 1, max: 4 }, features: {} },
  { validate: ({ pool }) => pool.min <= pool.max },
);

config.watch('log.level', (level, previous) => console.log(`logger: ${previous} to ${level}`));
config.watch('pool', ({ min, max }) => console.log(`pool: ${min} to ${max} connections`));
config.watch('features.search', (isOn) => console.log(`search: ${isOn ? 'on' : 'off'}`));

config.set('log.level', 'debug');

// Alone, this would put the minimum above the maximum.
try {
  config.set('pool.min', 8);
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.log(`refused: ${error.message}`);
}

// Together, they are one valid change.
config.batch(() => {
  config.set('pool.min', 8);
  config.set('pool.max', 16);
});

// A reloaded file replaces a whole section. The flag that is watched changes only the first time.
config.set('features', JSON.parse('{ "search": true }'));
config.set('features', JSON.parse('{ "search": true, "export": true }'));
