// Typed access: the result has the exact type, and a typo does not compile.
import { get, has, set, update } from 'keytrail';

interface Session {
  user: { name: string; address: { city: string; zip?: string }; roles: string[]; visits?: number };
}

const user: Session = { user: { name: 'Ada', address: { city: 'London' }, roles: ['admin'] } };

const city: string = get(user, 'user.address.city');
const secondRole: string | undefined = get(user, 'user.roles[1]');
console.log({ city, secondRole });

// @ts-expect-error The compiler offers "user.address.city" and "user.address.zip".
get(user, 'user.address.ctiy');

set(user, 'user.address.zip', 'N1 9GU');
update(user, 'user.visits', (visits) => (visits ?? 0) + 1);
if (has(user, 'user.visits')) console.log({ visits: user.user.visits, zip: user.user.address.zip });
