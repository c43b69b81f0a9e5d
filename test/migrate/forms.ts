import { lines } from './fixture';

/**
 * Files of one project, each with its name, its text, and its text after the move. One without the
 * last stays as it is. Each prints something. `car` and `cars` are globals.
 */
export const forms: [name: string, before: string, after?: string][] = [
  [
    'namespace.cts',
    lines("import * as _ from 'lodash';", "print(_.get(car, 'owner.name'), _['map'](cars, 'id'));"),
    lines(
      "import { get } from 'keytrail';",
      "import { map } from 'keytrail/collection';",
      "print(get(car, 'owner.name'), map(cars, 'id'));",
    ),
  ],
  [
    'default-still-needed.mts',
    lines('import _ from "lodash" // all of it', 'print(_.get(car, "id"), _.isEmpty(car))'),
    lines(
      'import _ from "lodash" // all of it',
      'import { get } from "keytrail"',
      'print(get(car, "id"), _.isEmpty(car))',
    ),
  ],
  [
    'named.cts',
    lines(
      "import {get, isEmpty, has as owns, pick} from 'lodash';",
      "print(get(car, 'id'), isEmpty(car), owns(car, 'id'), pick(car, 'id'));",
    ),
    lines(
      "import {isEmpty} from 'lodash';",
      "import {get, has as owns, pick} from 'keytrail';",
      "print(get(car, 'id'), isEmpty(car), owns(car, 'id'), pick(car, 'id'));",
    ),
  ],
  [
    'named-on-lines.cts',
    lines(
      'import {',
      '  get,',
      '  isEmpty, // stays',
      '  has, // goes',
      '  omit,',
      "} from 'lodash';",
      "print(get(car, 'id'), isEmpty(car), has(car, 'id'));",
    ),
    lines(
      'import {',
      '  isEmpty, // stays',
      '  // goes',
      "} from 'lodash';",
      "import { get, has } from 'keytrail';",
      "print(get(car, 'id'), isEmpty(car), has(car, 'id'));",
    ),
  ],
  [
    'default-goes.cts',
    lines(
      "import _, { isNil, has } from 'lodash';",
      "print(_.get(car, 'id'), isNil(car), has(car, 'id'));",
    ),
    lines(
      "import { isNil } from 'lodash';",
      "import { get, has } from 'keytrail';",
      "print(get(car, 'id'), isNil(car), has(car, 'id'));",
    ),
  ],
  [
    'named-goes.cts',
    lines(
      "import _, { get } from 'lodash';",
      "print(get(car, 'id'), _.get(car, 'id'), _.isNil(car));",
    ),
    lines(
      "import _ from 'lodash';",
      "import { get } from 'keytrail';",
      "print(get(car, 'id'), get(car, 'id'), _.isNil(car));",
    ),
  ],
  [
    'one-file-each.mts',
    lines(
      "import _get from 'lodash/get.js';",
      "import sumBy from 'lodash/sumBy.js';",
      "import has from 'lodash/has.js'; // why",
      "print(_get(car, 'id'), sumBy(cars, 'id'), has(car, 'id'));",
    ),
    lines(
      "import { get as _get, has } from 'keytrail';",
      "import { sumBy } from 'keytrail/collection';",
      '// why',
      "print(_get(car, 'id'), sumBy(cars, 'id'), has(car, 'id'));",
    ),
  ],
  [
    'one-package-each.mts',
    lines(
      "import groupBy from 'lodash.groupby';",
      "import get from 'lodash.get';",
      "print(get(car, 'id'), groupBy(cars, 'id'));",
    ),
    lines(
      "import { get } from 'keytrail';",
      "import { groupBy } from 'keytrail/collection';",
      "print(get(car, 'id'), groupBy(cars, 'id'));",
    ),
  ],
  [
    'es.mts',
    lines(
      "import { pickBy } from 'lodash-es';",
      "import at from 'lodash-es/at.js';",
      "print(pickBy({ car }, 'id'), at(car, 'id'));",
    ),
    lines(
      "import { at } from 'keytrail';",
      "import { pickBy } from 'keytrail/collection';",
      "print(pickBy({ car }, 'id'), at(car, 'id'));",
    ),
  ],
  [
    'equals.cts',
    lines(
      "import _ = require('lodash');",
      "import get = require('lodash/get');",
      "print(get(car, 'id'), _.map(cars, 'id'));",
    ),
    lines(
      "import keytrail = require('keytrail');",
      "import keytrailCollection = require('keytrail/collection');",
      "print(keytrail.get(car, 'id'), keytrailCollection.map(cars, 'id'));",
    ),
  ],
  [
    'typed-require.cts',
    lines("const _ = require('lodash') as typeof import('lodash');", "print(_.get(car, 'id'));"),
    lines(
      "const { get }: typeof import('keytrail') = require('keytrail');",
      "print(get(car, 'id'));",
    ),
  ],
  [
    'require.cjs',
    lines(
      "'use strict';",
      "const _ = require('lodash');",
      "const { isNil, has: owns } = require('lodash');",
      "const at = require('lodash').at;",
      "print(_.get(car, 'id'), isNil(car), owns(car, 'id'), at(car, 'id'));",
    ),
    lines(
      "'use strict';",
      "const { at, get, has: owns } = require('keytrail');",
      "const { isNil } = require('lodash');",
      "print(get(car, 'id'), isNil(car), owns(car, 'id'), at(car, 'id'));",
    ),
  ],
  [
    'require-in-a-list.js',
    lines(
      'var one = 1,',
      "  get = require('lodash/get'),",
      '  two = 2,',
      "  has = require('lodash/has');",
      "print(get(car, 'id'), has(car, 'id'), one, two);",
    ),
    lines(
      "var { get, has } = require('keytrail');",
      'var one = 1,',
      '  two = 2;',
      "print(get(car, 'id'), has(car, 'id'), one, two);",
    ),
  ],
  [
    'require-used-in-its-list.js',
    lines("const get = require('lodash/get'), id = get(car, 'id');", 'print(id);'),
    lines("const { get } = require('keytrail');", "const id = get(car, 'id');", 'print(id);'),
  ],
  [
    'first-in-a-list.js',
    lines("var get = require('lodash/get'),", '  one = 1;', "print(get(car, 'id'), one);"),
    lines("var { get } = require('keytrail');", 'var one = 1;', "print(get(car, 'id'), one);"),
  ],
  [
    'no-semicolons.js',
    lines(
      "const _ = require('lodash')",
      "const has = require('lodash/has')",
      ';(() => print(id(), has(car, "id")))()',
      'function id() { return _ // why',
      '.get(car, "id") }',
    ),
    lines(
      "const { get, has } = require('keytrail')",
      ';(() => print(id(), has(car, "id")))()',
      'function id() { return get // why',
      '(car, "id") }',
    ),
  ],
  [
    'some-semicolons.js',
    lines(
      "const get = require('lodash/get')",
      "const has = require('lodash/has');",
      '[car].map((each) => print(get(each, "id"), has(each, "id")))',
    ),
    lines(
      "const { get, has } = require('keytrail')",
      ';',
      '[car].map((each) => print(get(each, "id"), has(each, "id")))',
    ),
  ],
  [
    'require-inside.cjs',
    lines(
      'function show() {',
      "\tconst _ = require('lodash');",
      "\tprint(_.get(car, 'id'), _.isNil(car));",
      '}',
      "show(), print(require('lodash').has(car, 'id'), require('lodash/map')(cars, 'id'));",
    ),
    lines(
      'function show() {',
      "\tconst _ = require('lodash');",
      "\tconst { get } = require('keytrail');",
      "\tprint(get(car, 'id'), _.isNil(car));",
      '}',
      "show(), print(require('keytrail').has(car, 'id'), require('keytrail/collection').map(cars, 'id'));",
    ),
  ],
  [
    'taken-apart.mjs',
    lines(
      "import _ from 'lodash';",
      'const { get, has } = _;',
      "print(get(car, 'id'), has(car, 'id'));",
    ),
    lines("import { get, has } from 'keytrail';", "print(get(car, 'id'), has(car, 'id'));"),
  ],
  [
    'named-in-jsdoc.cjs',
    lines(
      "const _ = require('lodash');",
      '/** @type {_.Dictionary<number>} */',
      'const ids = { a: 1 };',
      "print(_.get(ids, 'a'));",
    ),
    lines(
      "const _ = require('lodash');",
      "const { get } = require('keytrail');",
      '/** @type {_.Dictionary<number>} */',
      'const ids = { a: 1 };',
      "print(get(ids, 'a'));",
    ),
  ],
  [
    'view.tsx',
    lines(
      "import { map } from 'lodash';",
      'const h = (...parts: unknown[]) => parts;',
      "print(<map map='1'>{map(cars, 'id')}</map>);",
    ),
    lines(
      "import { map } from 'keytrail/collection';",
      'const h = (...parts: unknown[]) => parts;',
      "print(<map map='1'>{map(cars, 'id')}</map>);",
    ),
  ],
  [
    'shadowed.mts',
    lines(
      "import _ from 'lodash';",
      'const own = (_: Map<string, number>) => _.get("a");',
      "const read = (get: string) => [get, _.get(car, 'id')];",
      "print(own(new Map()), read('x'));",
    ),
    lines(
      "import { get as keytrailGet } from 'keytrail';",
      'const own = (_: Map<string, number>) => _.get("a");',
      "const read = (get: string) => [get, keytrailGet(car, 'id')];",
      "print(own(new Map()), read('x'));",
    ),
  ],
  [
    'shared.cts',
    lines(
      "import { get } from 'lodash';",
      "print(get(car, 'id'), get(car, 'onwer'), Object.keys({ get }), ((get) => get)(1));",
      'export { get };',
    ),
    lines(
      "import { get as lodashGet } from 'lodash';",
      "import { get } from 'keytrail';",
      "print(get(car, 'id'), lodashGet(car, 'onwer'), Object.keys({ get: lodashGet }), ((get) => get)(1));",
      'export { lodashGet as get };',
    ),
  ],
  [
    'last-call.cts',
    lines(
      "import { get as lodashGet, has } from 'lodash';",
      "import { get } from 'keytrail';",
      "print(get(car, 'id'), lodashGet(car, 'owner'), has(car, 'id'));",
    ),
    lines(
      "import { has, get } from 'keytrail';",
      "print(get(car, 'id'), get(car, 'owner'), has(car, 'id'));",
    ),
  ],
  [
    'comments.mts',
    lines(
      '#!/usr/bin/env node',
      '// Licence',
      "import /* all */ _ from 'lodash';",
      "print(_ /* why */.get(/* of */ car, 'id'));",
    ),
    lines(
      '#!/usr/bin/env node',
      '// Licence',
      "/* all */ import { get } from 'keytrail';",
      "print(get /* why */ (/* of */ car, 'id'));",
    ),
  ],
  [
    'windows.mts',
    '\uFEFFimport _ from "lodash";\r\nimport has from "lodash/has.js";\r\nprint("é😀", _.get(car, "id"), _.map(cars), has(car, "id"))',
    '\uFEFFimport { get, has } from "keytrail";\r\nimport { map } from "keytrail/collection";\r\nprint("é😀", get(car, "id"), map(cars), has(car, "id"))',
  ],
  [
    'chains-and-fp.mts',
    lines(
      "import _ from 'lodash';",
      "import fp from 'lodash/fp.js';",
      "import get from 'lodash/fp/get.js';",
      "print(_(cars).map('id').value(), _.chain(car).get('id').value(), fp.get('id', car), get('id')(car));",
    ),
  ],
  [
    'reassigned.cjs',
    lines(
      "let get = require('lodash/get');",
      '// @ts-ignore',
      "get = () => 'fake';",
      "print(get(car, 'id'));",
    ),
  ],
];
