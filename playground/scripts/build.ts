import { buildSite, site } from './site';

await buildSite();
console.log(`The playground is in ${site}`);
