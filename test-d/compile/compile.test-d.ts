import { expectTypeOf } from 'expect-type';
import { compile } from 'keytrail/compile';

type Repo = { readonly id: number; owner?: { login: string }; kind: 'a' | 'b' };
declare const repo: Repo;
declare const repos: Repo[];
declare const path: string;

const login = compile('owner.login');
expectTypeOf(login.get(repo)).toEqualTypeOf<string | undefined>();
expectTypeOf(login.get(repo, '')).toEqualTypeOf<string>();
expectTypeOf(repos.map((each) => login.get(each))).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(login.set(repo, 'ada')).toEqualTypeOf<Repo>();
expectTypeOf(compile(['owner', 'login']).get(repo)).toEqualTypeOf<string | undefined>();
expectTypeOf(compile(path).get(repo)).toBeUnknown();
compile('kind').set(repo, 'a');
if (login.has(repo)) expectTypeOf(repo.owner.login).toEqualTypeOf<string>();
// @ts-expect-error
login.set(repo, 1);
// @ts-expect-error
compile('id').set(repo, 1);
// @ts-expect-error
compile('owner.logn').get(repo);
// @ts-expect-error
compile('owner.logn').has(repo);
