import { compile } from '/dist/compile.js';
import * as immutable from '/dist/immutable.js';
import { get, PathError, set } from '/dist/index.js';

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error instanceof PathError ? error.code : error.name;
  }
}

const city = compile('homes[0].city');
const data = city.set({}, 'Oslo');

document.body.textContent = JSON.stringify({
  codeGeneration: thrownBy(() => new Function('')) ?? 'allowed',
  generated: String(city.get).includes('"homes"'),
  compiled: [city.get(data), city.has(data), compile('a.b').get(data, 'none')],
  plain: get(set(data, 'homes[1].city', 'Lima'), 'homes[1].city'),
  copied: immutable.remove(data, 'homes[0]'),
  guard: thrownBy(() => compile('__proto__.x').set({}, 1)),
  dom: get(document, 'documentElement.children[1].tagName'),
});
