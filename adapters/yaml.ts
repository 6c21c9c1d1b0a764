import fs from 'node:fs';
import { CORE_SCHEMA, loadAll, YAMLException } from 'js-yaml';
import { z } from 'zod';
import { FileFault, lineAt, messageOf } from '../domain/errors.js';
import { decodeSourceFile } from './decode-text.js';

/** The line of the last of some nested keys that the text has. */
export function lineOfKeys(text: string, keys: PropertyKey[]): number | undefined {
  let offset = -1;
  for (const key of keys.filter((own) => typeof own === 'string')) {
    const next = text.indexOf(`${key}:`, offset + 1);
    if (next < 0) break;
    offset = next;
  }
  return offset < 0 ? undefined : lineAt(text, offset);
}

function lineOf(error: unknown, text: string): number | undefined {
  if (error instanceof YAMLException) return error.mark && error.mark.line + 1;
  const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
  return issue && lineOfKeys(text, [...issue.path, ...(issue.code === 'unrecognized_keys' ? [issue.keys[0]!] : [])]);
}

/** Reads a YAML file, naming the file, line and field of any mistake in it. */
export function readYaml<T>(file: string, schema: z.ZodType<T>): T {
  let text = '';
  try {
    text = decodeSourceFile(fs.readFileSync(file));
    const documents = loadAll(text, { schema: CORE_SCHEMA });
    if (documents.length > 1) throw new Error('It holds several documents, divided by "---".');
    return schema.parse(documents[0]);
  } catch (error) {
    const message = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new FileFault('bad_seed', file, lineOf(error, text), message);
  }
}
