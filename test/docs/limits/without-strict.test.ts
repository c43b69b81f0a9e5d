// Each row under "Without `strict`" in docs/reference/types.md has code that is an error with its
// flag, and compiles without that one flag.
import { beforeAll, describe, expect, test } from 'vitest';
import { compileAll, expectClaimedErrors } from './snippets';
import { codeIn, referencePage, rowsOf } from './table';

const [section] = /^## Without `strict`$.*?^## /ms.exec(referencePage('types'));
const rows = rowsOf(section).map(([flag, , example]) => [codeIn(flag)[0], codeIn(example)[0]]);

const lostWithout: Record<string, string[]> = {
  strictNullChecks: [
    "get(user, 'address.city').trim(); // error: possibly 'undefined'",
    "update(user, 'address.city', (city) => city.trim()); // error: possibly 'undefined'",
    "set(user, 'name', null); // error: 'null' is not assignable",
    "const path: PathTo<User, string> = 'address.city'; // error: is not assignable",
    "const path: FieldPath<User, string | undefined> = 'name'; // error: is not assignable",
    `const reply = { data: null } as { data: string | null } | { error: string };
    if (!hasValue(reply, 'data')) reply.error; // error: 'error' does not exist`,
  ],
  noImplicitAny: ["(data) => get(data, 'nmae'); // error: implicitly has an 'any' type"],
  useUnknownInCatchVariables: [
    `try {} catch (error) {
      get(error, 'response.status').toFixed(); // error: is of type 'unknown'
    }`,
  ],
  strictFunctionTypes: [
    `const row: { id: string | number } = { id: 1 };
    update(row, 'id', (id: string) => id.trim()); // error: is not assignable`,
  ],
  exactOptionalPropertyTypes: [
    "set(user, 'address', undefined); // error: 'undefined' is not assignable",
  ],
};
const cases = Object.entries(lostWithout).flatMap(([flag, all]) => all.map((code) => [flag, code]));
const everyFlag = { strict: true, exactOptionalPropertyTypes: true };

test('each row has one test, and each test one row', () => {
  expect(cases).toEqual(rows.map(([flag, code]) => [flag, expect.stringContaining(code)]));
});

describe('with every flag', () => {
  let errorsOf: ReturnType<typeof compileAll>;
  beforeAll(() => {
    errorsOf = compileAll(Object.values(lostWithout).flat(), everyFlag);
  });

  test.each(cases)('%s refuses %s', (_, code) => expectClaimedErrors(code, errorsOf(code)));
});

test.each(Object.entries(lostWithout))('without %s, its rows compile', (flag, snippets) => {
  // `exactOptionalPropertyTypes` needs `strictNullChecks`.
  const exactOptionalPropertyTypes = flag !== 'strictNullChecks';
  const errorsOf = compileAll(snippets, {
    ...everyFlag,
    exactOptionalPropertyTypes,
    [flag]: false,
  });
  expect(snippets.flatMap(errorsOf)).toEqual([]);
});

test('without `strict`, typos, wrong values and `unset` of a required key are errors', () => {
  const code = `
    get(user, 'address.ctiy'); // error: '"address.city"'
    set(user, 'age', 'old'); // error: 'string' is not assignable
    unset(user, 'name'); // error: this property is required`;
  expectClaimedErrors(code, compileAll([code], { strict: false })(code));
});
