import type { Limit } from './snippets';

/** What is refused on known types. */
export const known: Record<string, Limit> = {
  'A root that may be missing, given to `pick` or `omit`': {
    shown: `
      const found = users.at(0);
      pick(found, 'name').name; // error: 'name' does not exist
      omit(found, 'name').age; // error: 'age' does not exist`,
    wayOut: `
      const found = users.at(0);
      if (!found) throw new Error();
      pick(found, 'name').name; // => 'Ada', type: string
      omit(found, 'name').age; // => 36, type: number`,
  },
  'A stored path as a selector': {
    shown: `
      type Post = { tags: string[] };
      function all(post: Post, path: Path<Post>) {
        select(post, path); // error: there is no key 'length'
      }`,
    wayOut: `
      type Post = { tags: string[] };
      const all = <const P extends string>(post: Post, path: CheckedSelector<Post, P>) => select(post, path);
      all({ tags: ['a'] }, 'tags[*]'); // => ['a'], type: string[]`,
  },
  'A choice between steps with different results': {
    shown: `
      function list(byName: boolean) {
        fp.pipe(users, byName ? fp.map('name') : fp.map('age')); // error: is not assignable
        const [names, ages] = [fp.map('name'), fp.map('age')];
        fp.pipe(users, byName ? names : ages); // error: is not assignable
        const order = byName ? fp.sortBy('name') : fp.sortBy('age');
        fp.pipe(users, order); // type: User[]
      }`,
    wayOut: `
      const list = (byName: boolean) => fp.pipe(users, fp.map(byName ? 'name' : 'age'));
      list(true); // => ['Ada'], type: (string | number)[]`,
  },
  'One variable for steps with different results': {
    shown: `
      let step = fp.map('name');
      step = fp.map('age'); // error: is not assignable
      let read = fp.get('name');
      read = fp.get('age'); // error: is not assignable
      let group = fp.groupBy('name');
      group = fp.groupBy('age'); // error: is not assignable
      let drop = fp.omit('name');
      drop = fp.omit('age'); // error: is not assignable
      let keep = fp.filter({ name: 'Ada' });
      keep = fp.filter({ age: 36 }); // error: is not assignable
      let reader = iteratee('name');
      reader = iteratee('age'); // error: is not assignable
      let accessor = compile('name');
      accessor = compile('age'); // error: is not assignable`,
    wayOut: `
      let step: (users: User[]) => (string | number)[] = fp.map('name');
      step = fp.map('age');
      step(users); // => [36]
      let reader: (user: User) => string | number = iteratee('name');
      reader = iteratee('age');
      const accessor = (byName: boolean) => compile(byName ? 'name' : 'age');
      accessor(false).get(user); // => 36, type: string | number`,
  },
  '`pick` given to a higher-order function': {
    shown: `
      const logged = <Args extends unknown[], Result>(call: (...args: Args) => Result) => call;
      logged(pick); // error: is not assignable`,
    wayOut: `
      const logged = <Args extends unknown[], Result>(call: (...args: Args) => Result) => call;
      logged((row: User) => pick(row, 'name'))(user); // => { name: 'Ada' }, type: { name: string }`,
  },
  '`invoke` on an overloaded or generic method': {
    shown: `
      interface Api {
        send(code: 1): 'a';
        send(code: 2): 'b';
        send(code: 3): 'c';
        send(code: 4): 'd';
        send(code: 5): 'e';
        echo<Text extends string>(text: Text): Text;
      }
      function call(api: Api) {
        invoke(api, 'send', 1); // error: is not assignable
        invoke(api, 'send', 2); // type: 'b' | 'c' | 'd' | 'e'
        invoke(api, 'echo', 'a'); // type: string
      }`,
    wayOut: `
      function call(api: { send(code: 1): 'a'; send(code: 2): 'b' }) {
        api.send(1); // type: 'a'
      }`,
  },
  'A very long literal path': {
    shown: `
      type List = { next: List };
      function last(list: List, byName: Record<string, number>) {
        get(list, '${'next.'.repeat(900)}next'); // type: List
        get(list, '${'next.'.repeat(1100)}next'); // error: excessively deep
        get(byName, '["${'a'.repeat(1100)}"]'); // error: excessively deep
      }`,
    wayOut: `
      type List = { next: List };
      const path: string = '${'next.'.repeat(1100)}next';
      const last = (list: List) => get(list, path);`,
  },
};
