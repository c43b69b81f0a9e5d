// Ordinary code after a check.
import { get, has, hasIn, hasValue, set } from 'keytrail';
import { compile } from 'keytrail/compile';
import { has as hasAt } from 'keytrail/fp';

export interface Ticket {
  id: string;
  subject: string;
}
export const parse = (json: unknown) => (has(json, 'id') ? (json as Ticket) : undefined);
export const inner = (json: unknown) =>
  has(json, 'ticket.id') ? (json.ticket as Ticket).subject : '';
export const text = (thrown: unknown) => (has(thrown, 'message') ? (thrown as Error).message : '');
export const pending = (value: object) =>
  hasIn(value, 'then') ? (value as Promise<number>) : undefined;
export const compiled = (json: unknown) => (compile('id').has(json) ? (json as Ticket) : undefined);

export interface Draft {
  id: string;
  note?: string;
}
export interface Sent extends Draft {
  note: string;
  at: number;
}
export const sentAt = (draft: Draft) => (has(draft, 'note') ? (draft as Sent).at : 0);
export function replace(box: { draft?: Draft }, sent: Sent) {
  if (has(box, 'draft.note')) box.draft = sent;
}
export const among = (drafts: Draft[], sent: Sent) => drafts.filter(hasAt('note')).includes(sent);
export const joined = (drafts: Draft[], sent: Sent[]) => drafts.filter(hasAt('note')).concat(sent);
export const noted = (draft: Draft) =>
  hasValue(draft, 'note') ? { ...draft, seen: true } : undefined;
export const length = (draft: Draft): number =>
  hasValue(draft, 'note') ? get(draft, 'note').length : 0;
export function rename(draft: Draft) {
  if (has(draft, 'note')) set(draft, 'id', 'noted');
}

export type Score = { home: number; away?: number };
export const names = (score: Score) =>
  has(score, 'away')
    ? (Object.keys(score) as (keyof typeof score)[]).map((key) => key.toUpperCase())
    : [];
export function reset(score: Score) {
  if (has(score, 'away'))
    for (const key of Object.keys(score) as (keyof typeof score)[]) score[key] = 0;
}
export const asRecord = (score: Score): Record<string, number | undefined> =>
  has(score, 'away') ? score : {};
