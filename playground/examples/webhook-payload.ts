import { get, getOrThrow, has } from 'keytrail';
import { select } from 'keytrail/select';

type User = { login: string; id: number };
type PullRequest = { user: User; head: { ref: string }; labels: { name: string }[] };
type Payload =
  | { action: 'opened'; pull_request: PullRequest }
  | { action: 'review_requested'; pull_request: PullRequest; reviewer: User };

const payload: Payload = JSON.parse(`{
  "action": "opened",
  "pull_request": {
    "user": { "login": "ada", "id": 7 },
    "head": { "ref": "fix-login" },
    "labels": [{ "name": "bug" }, { "name": "urgent" }]
  }
}`);

get(payload, 'pull_request.head.ref');
get(payload, 'pull_request.labels[0].name');
select(payload, 'pull_request.labels[*].name');

// Only one member of the union has a reviewer. `has` narrows to it.
get(payload, 'reviewer.login');
has(payload, 'reviewer.login') ? payload.action : 'no review yet';

// Try it: ask for labels[2], and see where the path stops.
getOrThrow(payload, 'pull_request.labels[1].name');
