import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { FileFault } from '../domain/errors.js';
import { decodeSourceFile } from './decode-text.js';
import { readYaml } from './yaml.js';

const columnTest = z.union([
  z.enum(['unique', 'not_null']),
  z.strictObject({ accepted_values: z.array(z.coerce.string()) }),
  z.strictObject({ relationships: z.strictObject({ to: z.string(), field: z.string() }) }),
  z.strictObject({ range: z.strictObject({ min: z.number().optional(), max: z.number().optional() }) }),
  z.strictObject({ freshness: z.strictObject({ max_age_days: z.number().min(0), per: z.string().optional() }) }),
]);

const column = z.strictObject({
  description: z.string().default(''),
  tests: z.array(columnTest).default([]),
  severity: z.enum(['error', 'warn']).default('error'),
});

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
  description: z.string().default(''),
  materialized: z.enum(['view', 'table']).default('view'),
  /** A view that is costly to read whole is tested only by `models test`. */
  tested: z.enum(['every_build', 'on_demand']).default('every_build'),
  /** It passes on the metric columns of another model, and gets their comments. */
  metric_columns: z.boolean().default(false),
  /** It passes on columns of these models, and gets their descriptions. */
  described_by: z.array(z.string()).default([]),
  grain: z.array(z.string()).default([]),
  /** The column that gives a table's rows their day, so that a change to it is known to start on one. */
  dated_by: z.string().optional(),
  indexes: z.array(z.array(z.string())).default([]),
  columns: z.record(z.string(), column).default({}),
  unit_tests: z.array(unitTest).default([]),
});

export type UnitTest = z.infer<typeof unitTest>;
export type ColumnTest = z.infer<typeof columnTest>;

export interface SqlFile {
  name: string;
  path: string;
  isBuiltIn: boolean;
  source: string;
}

export interface SqlModelFile extends SqlFile, z.infer<typeof modelConfig> {
  schema: string;
}

/** Gets a file whose fault it is, and may throw it on. */
export type OnFault = (file: SqlFile, fault: unknown) => void;

function sqlFilesIn(folder: string, isBuiltIn: boolean): SqlFile[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /^[^.].*\.sql$/i.test(name)) : [];
  return names.sort().map((name) => {
    const file = path.join(folder, name);
    const source = isBuiltIn ? fs.readFileSync(file, 'utf8') : decodeSourceFile(fs.readFileSync(file));
    return { name: name.slice(0, -4), path: file, isBuiltIn, source };
  });
}

export function configPathOf(file: SqlFile): string {
  const stem = file.path.slice(0, -4);
  return fs.existsSync(`${stem}.yaml`) ? `${stem}.yaml` : `${stem}.yml`;
}

function modelOf(file: SqlFile, schema: string): SqlModelFile {
  const config = configPathOf(file);
  const given = fs.existsSync(config) ? readYaml(config, modelConfig.nullish()) : undefined;
  return { ...file, ...(given ?? modelConfig.parse({})), schema };
}

/** The models under `models/<schema>/`, each with the .yml beside it, and the SQL tests under `tests/`. The built-in folder comes first. */
export function readSqlModelFiles(folders: string[], onFault: OnFault): { models: SqlModelFile[]; tests: SqlFile[] } {
  const models: SqlModelFile[] = [];
  for (const [index, folder] of folders.entries())
    for (const schema of ['staging', 'intermediate', 'marts'])
      for (const file of sqlFilesIn(path.join(folder, 'models', schema), index === 0)) {
        try {
          if (models.some(({ name }) => name === file.name))
            throw new FileFault('bad_model', file.path, undefined, `Two models are named ${file.name}.`);
          models.push(modelOf(file, schema));
        } catch (error) {
          onFault(file, error);
        }
      }
  return { models, tests: folders.flatMap((folder, index) => sqlFilesIn(path.join(folder, 'tests'), index === 0)) };
}
