import { parquetWriteBuffer } from 'hyparquet-writer';

type Element = NonNullable<Parameters<typeof parquetWriteBuffer>[0]['schema']>[number];

interface Kind extends Pick<Element, 'type' | 'converted_type'> {
  convert?: (value: never) => unknown;
}

const TEXT: Kind = { type: 'BYTE_ARRAY', converted_type: 'UTF8', convert: String };
const DOUBLE: Kind = { type: 'DOUBLE', convert: Number };
const TIME: Kind = { type: 'INT64', converted_type: 'TIMESTAMP_MILLIS' };
const JSON_TEXT: Kind = { type: 'BYTE_ARRAY', converted_type: 'JSON' };

/** By PostgreSQL's names. Its `numeric` has no fixed scale, as a Parquet decimal must. Any other type is written as text. */
const KINDS: Record<string, Kind> = {
  numeric: DOUBLE,
  real: DOUBLE,
  'double precision': DOUBLE,
  smallint: { type: 'INT32' },
  integer: { type: 'INT32' },
  bigint: { type: 'INT64', convert: BigInt },
  boolean: { type: 'BOOLEAN' },
  date: { type: 'INT32', converted_type: 'DATE', convert: (day: string) => (/^\d/.test(day) ? new Date(day) : null) },
  'timestamp with time zone': TIME,
  'timestamp without time zone': TIME,
  json: JSON_TEXT,
  jsonb: JSON_TEXT,
};

function typeOfValues(values: unknown[]): string {
  const given = values.filter((value) => value !== null);
  const all = (holds: (value: unknown) => boolean) => given.length > 0 && given.every(holds);
  if (all((value) => typeof value === 'number')) return 'numeric';
  if (all((value) => typeof value === 'boolean')) return 'boolean';
  if (all((value) => value instanceof Date)) return 'timestamp with time zone';
  return all((value) => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)) ? 'date' : 'text';
}

function columnOf(name: string, values: unknown[], type: string): { schema: Element[]; data: unknown[] } {
  const { convert, ...kind } = KINDS[type.replace('[]', '')] ?? TEXT;
  const one = (value: unknown) => (value === null || !convert ? value : convert(value as never));
  if (!type.endsWith('[]')) return { schema: [{ name, repetition_type: 'OPTIONAL', ...kind }], data: values.map(one) };
  return {
    schema: [
      { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...kind },
    ],
    data: values.map((list) => (Array.isArray(list) ? list.map(one) : null)),
  };
}

/** A table as Parquet. A column with no stated type gets that of its values. */
export function parquetOf(
  names: string[],
  rows: Record<string, unknown>[],
  types: Record<string, string> = {},
): Buffer {
  const columns = names.map((name) => {
    const values = rows.map((row) => row[name] ?? null);
    return { name, ...columnOf(name, values, types[name] ?? typeOfValues(values)) };
  });
  return Buffer.from(
    parquetWriteBuffer({
      columnData: columns.map(({ name, data }) => ({ name, data })),
      schema: [{ name: 'root', num_children: columns.length }, ...columns.flatMap(({ schema }) => schema)],
    }),
  );
}
