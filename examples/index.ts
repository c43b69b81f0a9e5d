// Runs every example in this folder.
import { readdirSync } from 'node:fs';

for (const file of readdirSync(new URL('.', import.meta.url))) {
  if (!file.endsWith('.ts') || file === 'index.ts') continue;
  console.log(`\n# examples/${file}`);
  await import(`./${file}`);
}
