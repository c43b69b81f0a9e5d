import { existsSync } from 'node:fs';
import { entryPoints } from '../support/entry-points';
import type { Leaf } from './model';
import type { Result } from './results';
import type { Options, Table } from './table';

/** A line of a table. */
export interface Row extends Options {
  entry: string;
  name: string;
  /** As in `ops/pick, its keys`. */
  title: string;
  leaf: Leaf;
  call: string;
  result: Result;
}

/** Each entry point, with the exports that its table names and its rows. */
export const tables = await Promise.all(
  entryPoints.map(async ({ name: entry, specifier }) => {
    const file = new URL(`tables/${entry}.ts`, import.meta.url);
    const { calls, pathless }: Table = existsSync(file)
      ? (await import(file.href)).table
      : { calls: {}, pathless: [] };
    const rows = Object.entries(calls).map(
      ([key, [leaf, call, result, options]]): Row => ({
        entry,
        name: key.split(/\W/)[0],
        title: `${entry}/${key}`,
        leaf,
        call,
        result,
        ...options,
      }),
    );
    const names = [...new Set(rows.map(({ name }) => name)), ...pathless];
    return { entry, specifier, names, rows };
  }),
);

export const allRows = tables.flatMap(({ rows }) => rows);

/** Whether a call is given data, which its path can be checked against. */
export const seesData = ({ call }: Row) => /\$(root|rows)/.test(call);
