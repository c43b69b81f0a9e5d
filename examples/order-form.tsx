// A React form and a sortable table, built from generic parts that take stored paths.
import {
  type CheckedPath,
  type CopyValue,
  type FieldPath,
  formatPath,
  get,
  type PathTo,
  toPath,
} from 'keytrail';
import { orderBy } from 'keytrail/collection';
import { set, update } from 'keytrail/immutable';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';

/** The state of a form, which each field reads and replaces. */
interface Form<T> {
  values: T;
  setValues: (values: T) => void;
  /** The schema's messages, by the path as `formatPath` spells it. */
  errors: Map<string, string>;
}

interface FieldProps<T, Value> {
  form: Form<T>;
  path: FieldPath<T, Value>;
  label: string;
}

function useForm<T>(schema: z.ZodType<T>, initial: T): Form<T> {
  const [values, setValues] = useState(initial);
  const issues = schema.safeParse(values).error?.issues ?? [];
  const errors = new Map(issues.map(({ path, message }) => [formatPath(path), message]));
  return { values, setValues, errors };
}

function Problem({ errors, path }: { errors: Map<string, string>; path: string }) {
  // This makes `rows[0].sku` of `rows.0.sku`, so a field may be given either spelling.
  const message = errors.get(formatPath(toPath(path)));
  return message && <small role="alert">{message}</small>;
}

function TextField<T>({ form, path, label }: FieldProps<T, string>) {
  return (
    <label>
      {label}
      <input
        name={path}
        value={get(form.values, path) ?? ''}
        onChange={({ target }) => form.setValues(set(form.values, path, target.value))}
      />
      <Problem errors={form.errors} path={path} />
    </label>
  );
}

/** An empty input is stored as `NaN`, which the schema reports. */
function NumberField<T>({ form, path, label }: FieldProps<T, number>) {
  const value = get(form.values, path) ?? Number.NaN;
  return (
    <label>
      {label}
      <input
        type="number"
        name={path}
        value={Number.isNaN(value) ? '' : value}
        onChange={({ target }) => form.setValues(set(form.values, path, target.valueAsNumber))}
      />
      <Problem errors={form.errors} path={path} />
    </label>
  );
}

/** The type of the options depends on the path, so a wrong option is reported where it stands. */
function ChoiceField<T, const P extends string>(props: {
  form: Form<T>;
  path: CheckedPath<T, P>;
  label: string;
  options: readonly (CopyValue<T, P> & string)[];
}) {
  const { form, path, label, options } = props;
  function choose(text: string) {
    const option = options.find((each) => each === text);
    if (option !== undefined) form.setValues(set(form.values, path, option));
  }
  return (
    <label>
      {label}
      <select
        name={path}
        value={String(get(form.values, path) ?? '')}
        onChange={({ target }) => choose(target.value)}
      >
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
      <Problem errors={form.errors} path={path} />
    </label>
  );
}

function RowsField<T, Row extends { id: string }>(
  props: FieldProps<T, Row[]> & { create: () => Row; children: (index: number) => ReactNode },
) {
  const { form, path, label, create, children } = props;
  const change = (edit: (rows: Row[]) => Row[]) =>
    form.setValues(update(form.values, path, (rows) => edit(rows ?? [])));
  return (
    <fieldset>
      <legend>{label}</legend>
      {get(form.values, path)?.map(({ id }, index) => (
        <p key={id}>
          {children(index)}
          <button
            type="button"
            onClick={() => change((rows) => rows.filter((row) => row.id !== id))}
          >
            Remove
          </button>
        </p>
      ))}
      <button type="button" onClick={() => change((rows) => [...rows, create()])}>
        Add
      </button>
      <Problem errors={form.errors} path={path} />
    </fieldset>
  );
}

interface Column<Row> {
  title: string;
  path: PathTo<Row, string | number | undefined>;
}

/** A click on a title sorts by that column, and a second one turns the order around. */
function Table<Row extends { id: string }>(props: { rows: Row[]; columns: Column<Row>[] }) {
  const { rows, columns } = props;
  const [sort, setSort] = useState<{ by: Column<Row>; order: 'asc' | 'desc' }>();
  const sorted = sort ? orderBy(rows, sort.by.path, sort.order) : rows;
  const sortBy = (by: Column<Row>) =>
    setSort({ by, order: sort?.by === by && sort.order === 'asc' ? 'desc' : 'asc' });
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.title}>
              <button type="button" onClick={() => sortBy(column)}>
                {column.title}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <tr key={row.id}>
            {columns.map(({ title, path }) => (
              <td key={title}>{`${get(row, path) ?? ''}`}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const rowSchema = z.object({
  id: z.string(),
  product: z.object({ sku: z.string().min(1, 'Enter a SKU') }),
  qty: z.number('Enter a number').min(1, 'Order at least one'),
});

const orderSchema = z.object({
  status: z.enum(['draft', 'sent']),
  billing: z.object({ city: z.string().min(2, 'Enter a city') }).optional(),
  rows: z.array(rowSchema).min(1, 'Add a row'),
});

type OrderRow = z.infer<typeof rowSchema>;

const columns: Column<OrderRow>[] = [
  { title: 'SKU', path: 'product.sku' },
  { title: 'Quantity', path: 'qty' },
];

const newRow = (): OrderRow => ({ id: crypto.randomUUID(), product: { sku: '' }, qty: 1 });

export function OrderForm() {
  const form = useForm(orderSchema, { status: 'draft', rows: [] });
  return (
    <form>
      {/* A `TextField` refuses this path, since not every string may be stored there. */}
      <ChoiceField form={form} path="status" label="Status" options={['draft', 'sent']} />
      <TextField form={form} path="billing.city" label="City" />
      <RowsField form={form} path="rows" label="Rows" create={newRow}>
        {(index) => (
          <>
            <TextField form={form} path={`rows[${index}].product.sku`} label="SKU" />
            <NumberField form={form} path={`rows.${index}.qty`} label="Quantity" />
          </>
        )}
      </RowsField>
      <Table rows={form.values.rows} columns={columns} />
    </form>
  );
}
