import type { FieldIssue } from '../../../types/core/read/check';
import { clip } from './format';
import { PathError, type PathErrorCode } from './path-error';

/** A long list may have an issue for each element. The message shows this many of one field. */
const MOST_LINES = 10;

/** One error for several issues, with a line for each below the `headline`. Its path is the first's. */
export function report(
  code: PathErrorCode,
  headline: string,
  issues: readonly FieldIssue[],
  textOf: (issue: FieldIssue) => string = ({ message }) => message,
): PathError {
  const byField = new Map<string, FieldIssue[]>();
  for (const issue of issues) {
    const ofField = byField.get(issue.field) ?? [];
    ofField.push(issue);
    byField.set(issue.field, ofField);
  }
  const lines = [...byField].flatMap(([field, ofField]) => {
    const texts = ofField.slice(0, MOST_LINES).map(textOf);
    if (ofField.length > MOST_LINES)
      texts.push(`${ofField.length - MOST_LINES} more, which are in error.issues`);
    return texts.map((text) =>
      `  ${clip(field, 100)}: ${text}`.replace(/[\n\r\u2028\u2029]+/g, ' '),
    );
  });

  // The constructor ends a message with one path, which would mislead here. The stack repeats the message.
  const error = new PathError(code, issues[0].path, headline);
  const message = [`${headline}:`, ...lines].join('\n');
  error.stack &&= error.stack.replace(error.message, () => message);
  error.message = message;
  return Object.defineProperty(error, 'issues', { value: issues, configurable: true });
}
