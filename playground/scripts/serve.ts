import { buildSite, serve, site } from './site';

await buildSite();
const { url } = await serve(site, process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url}. Ctrl+C stops it.`);
