import { createRequire } from 'node:module';

export const require = createRequire(import.meta.url);

/** Every payload of @octokit/webhooks-examples. */
export const payloads = require('@octokit/webhooks-examples').flatMap((event) => event.examples);

/** `count` real paths of three or more keys to a leaf, spread evenly over all, each with its payload. */
export function realPaths(count) {
  const found = new Map();
  const visit = (node, keys, data) => {
    if (typeof node === 'object' && node !== null) {
      // Not every peer can quote a key.
      for (const key of Object.keys(node))
        if (/^\w+$/.test(key)) visit(node[key], [...keys, key], data);
    } else if (keys.length >= 3 && !found.has(keys.join('.'))) {
      found.set(keys.join('.'), { data, keys, value: node });
    }
  };
  for (const data of payloads) visit(data, [], data);
  const all = [...found];
  if (all.length < count) throw new Error(`The payloads have only ${all.length} such paths`);
  return Array.from({ length: count }, (_, at) => {
    const [path, place] = all[Math.floor((at * all.length) / count)];
    return { path: asLiteral(path), ...place };
  });
}

/** The engine's one shared copy of a string, as a literal in source code would be. */
export function asLiteral(text) {
  return Object.keys({ [text]: 0 })[0];
}
