import fs from 'node:fs';
import { CORE_SCHEMA, load } from 'js-yaml';
import { z } from 'zod';
import { KvartalError, messageOf } from '../domain/errors.js';

/** Reads a YAML file, naming the file and field of any mistake in it. */
export function readYaml<T>(file: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(load(fs.readFileSync(file, 'utf8'), { schema: CORE_SCHEMA }));
  } catch (error) {
    throw new KvartalError(
      'bad_seed',
      `${file}: ${error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)}`,
    );
  }
}
