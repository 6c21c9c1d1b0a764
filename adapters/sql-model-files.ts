import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { KvartalError } from '../domain/errors.js';
import { readYaml } from './yaml.js';

const columnTest = z.union([
  z.enum(['unique', 'not_null']),
  z.strictObject({ accepted_values: z.array(z.coerce.string()) }),
  z.strictObject({ relationships: z.strictObject({ to: z.string(), field: z.string() }) }),
  z.strictObject({ range: z.strictObject({ min: z.number().optional(), max: z.number().optional() }) }),
]);

const row = z.record(z.string(), z.unknown());

const unitTest = z.strictObject({
  name: z.string(),
  /** What the given rows have in common. */
  every_row: row.default({}),
  /** Rows by the name of the model that they stand in for. */
  given: z.record(z.string(), z.array(row)),
  /** Which of the model's rows the test is about. */
  where: z.string().default('true'),
  expect: z.array(row),
});

const modelConfig = z.strictObject({
  description: z.string(),
  materialized: z.enum(['view', 'table']).default('view'),
  /** A view that is costly to read whole is tested only by `models test`. */
  tested: z.enum(['every_build', 'on_demand']).default('every_build'),
  /** It passes on the metric columns of another model, and gets their comments. */
  metric_columns: z.boolean().default(false),
  grain: z.array(z.string()).default([]),
  indexes: z.array(z.array(z.string())).default([]),
  columns: z
    .record(z.string(), z.strictObject({ description: z.string(), tests: z.array(columnTest).default([]) }))
    .default({}),
  unit_tests: z.array(unitTest).default([]),
});

export type UnitTest = z.infer<typeof unitTest>;
export type ColumnTest = z.infer<typeof columnTest>;

export interface SqlFile {
  name: string;
  source: string;
}

export interface SqlModelFile extends SqlFile, z.infer<typeof modelConfig> {
  schema: string;
  isBuiltIn: boolean;
}

function sqlFilesIn(folder: string): SqlFile[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith('.sql')) : [];
  return names.sort().map((name) => ({
    name: name.slice(0, -4),
    source: fs.readFileSync(path.join(folder, name), 'utf8').replace(/^\ufeff/, ''),
  }));
}

function modelsIn(folder: string, isBuiltIn: boolean): SqlModelFile[] {
  return ['staging', 'intermediate', 'marts'].flatMap((schema) =>
    sqlFilesIn(path.join(folder, 'models', schema)).map((file) => {
      const config = path.join(folder, 'models', schema, `${file.name}.yml`);
      return {
        ...file,
        ...(fs.existsSync(config) ? readYaml(config, modelConfig) : modelConfig.parse({ description: '' })),
        schema,
        isBuiltIn,
      };
    }),
  );
}

/** The models under `models/<schema>/`, each with the .yml beside it, and the SQL tests under `tests/`. The built-in folder comes first. */
export function readSqlModelFiles(...folders: string[]): { models: SqlModelFile[]; tests: SqlFile[] } {
  const models = folders.flatMap((folder, index) => modelsIn(folder, index === 0));
  const repeated = models.find((model, index) => models.findIndex(({ name }) => name === model.name) !== index);
  if (repeated) throw new KvartalError('bad_model', `Two models are named ${repeated.name}.`);
  return { models, tests: folders.flatMap((folder) => sqlFilesIn(path.join(folder, 'tests'))) };
}
