import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, KvartalError, messageOf, systemFault } from '../domain/errors.js';

export const MEGABYTE = 1024 * 1024;

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

export const tooLarge = (limitMb: number): KvartalError =>
  new KvartalError('too_large', `The file is larger than the limit of ${limitMb} MB (KVARTAL_MAX_FILE_MB).`);

/** A user's file. One that is too large is refused before it is read. */
export async function readUserFile(file: string, limitMb: number): Promise<Buffer> {
  try {
    const stats = await fs.stat(file);
    if (!stats.isFile())
      throw new KvartalError(
        'not_a_file',
        stats.isDirectory() ? 'The folder holds no file to read.' : 'This is not a regular file.',
      );
    if (stats.size > limitMb * MEGABYTE) throw tooLarge(limitMb);
    return await fs.readFile(file);
  } catch (error) {
    if (error instanceof KvartalError) throw error;
    throw new KvartalError(
      'unreadable',
      codeOf(error) === 'ENOENT' ? 'There is no such file.' : `The file cannot be read: ${messageOf(error)}`,
    );
  }
}

/** Writes a file. What it held before stays until the new content is whole and on the disk. */
export async function writeWhole(
  file: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
  mode?: number,
): Promise<void> {
  const old = await fs.stat(file).catch(() => undefined);
  let draft: string | undefined;
  try {
    // A pipe or a device, such as /dev/stdout, cannot be replaced.
    if (old && !old.isFile()) return await fs.writeFile(file, content);
    const target = old ? await fs.realpath(file) : file;
    if (old) await fs.access(target, fs.constants.W_OK);
    draft = path.join(path.dirname(target), `.kvartal-${randomBytes(4).toString('hex')}.partial`);
    await fs.writeFile(draft, content, { mode: mode ?? old?.mode, flush: true });
    if (old) await fs.chmod(draft, mode ?? old.mode).catch(() => undefined);
    await fs.rename(draft, target);
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'there is no such folder' : systemFault(error);
    if (!cause) throw error;
    throw new KvartalError(
      'unwritable',
      `${file} cannot be written: ${cause}.${old?.isFile() ? ' It is as it was.' : ''}`,
    );
  } finally {
    if (draft) await fs.rm(draft, { force: true }).catch(() => undefined);
  }
}

/** The inputs with each folder replaced by its files. An empty folder stays, and fails when it is read. */
export async function expandFolders(inputs: string[], wanted: RegExp): Promise<string[]> {
  const expanded = await Promise.all(
    inputs.map(async (input) => {
      const entries = isUrl(input)
        ? []
        : await fs.readdir(input, { recursive: true, withFileTypes: true }).catch(() => []);
      const files = entries
        .filter((entry) => !entry.isDirectory() && wanted.test(entry.name))
        .map((entry) => path.join(entry.parentPath, entry.name));
      // Hidden files and Office's lock files are never meant.
      const visible = files.filter(
        (file) =>
          !path
            .relative(input, file)
            .split(path.sep)
            .some((part) => /^(\.|~\$)/.test(part)),
      );
      return visible.length ? visible.sort() : [input];
    }),
  );
  return expanded.flat();
}
