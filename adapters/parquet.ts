import { ByteWriter, ParquetWriter, type parquetWriteBuffer } from 'hyparquet-writer';
import type { LongSheet, Row } from '../domain/mart/sheet.js';

type Element = NonNullable<Parameters<typeof parquetWriteBuffer>[0]['schema']>[number];

interface Kind extends Pick<Element, 'type' | 'converted_type'> {
  convert?: (value: never) => unknown;
}

const ROWS_PER_GROUP = 2000;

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

interface Column {
  name: string;
  schema: Element[];
  /** Booleans are run-length encoded by default, which Power BI's gateway and older Spark refuse. */
  encoding?: 'PLAIN';
  valueIn: (row: Row) => unknown;
}

function columnOf(name: string, type: string): Column {
  const { convert, ...kind } = KINDS[type.replace('[]', '')] ?? TEXT;
  const one = (value: unknown) => (value === null || !convert ? value : convert(value as never));
  if (!type.endsWith('[]'))
    return {
      name,
      schema: [{ name, repetition_type: 'OPTIONAL', ...kind }],
      encoding: type === 'boolean' ? 'PLAIN' : undefined,
      valueIn: (row) => one(row[name] ?? null),
    };
  return {
    name,
    schema: [
      { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...kind },
    ],
    valueIn: ({ [name]: list }) => (Array.isArray(list) ? list.map(one) : null),
  };
}

/** A table as Parquet, a row group at a time. A column with no stated type gets that of its values in the first rows. */
export async function* writeParquet({ more, ...first }: LongSheet): AsyncGenerator<Uint8Array> {
  const columns = first.columns.map((name) =>
    columnOf(name, first.types?.[name] ?? typeOfValues(first.rows.map((row) => row[name] ?? null))),
  );
  const writer = new ByteWriter();
  const schema = [{ name: 'root', num_children: columns.length }, ...columns.flatMap((column) => column.schema)];
  const file = new ParquetWriter({ writer, schema });
  function takeBytes(): Uint8Array {
    const bytes = writer.getBytes().slice();
    writer.index = 0;
    return bytes;
  }
  async function writeGroup(rows: Row[]): Promise<void> {
    const columnData = columns.map(({ name, encoding, valueIn }) => ({ name, encoding, data: rows.map(valueIn) }));
    if (rows.length) await file.write({ columnData, rowGroupSize: rows.length });
  }

  let waiting = first.rows;
  for await (const rows of more) {
    if (waiting.length >= ROWS_PER_GROUP) {
      await writeGroup(waiting);
      waiting = [];
      yield takeBytes();
    }
    waiting = waiting.concat(rows);
  }
  await writeGroup(waiting);
  await file.finish();
  yield takeBytes();
}
