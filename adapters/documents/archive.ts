import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { KvartalError } from '../../domain/errors.js';
import { MEGABYTE } from '../files.js';
import type { Limits } from '../workers/limits.js';

/** The files of a zip archive, by name. */
export type Archive = Map<string, Buffer>;

const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

const entriesOf = (zip: ZipFile): Promise<Entry[]> =>
  new Promise((resolve, reject) => {
    const entries: Entry[] = [];
    zip.on('entry', (entry: Entry) => entries.push(entry));
    zip.on('end', () => resolve(entries)).on('error', reject);
  });

/** Unpacks an archive. The bytes are counted as they inflate, since the sizes that it declares may be false. */
export async function unzip(bytes: Uint8Array, { expandedBytes }: Limits): Promise<Archive> {
  const tooLarge = new KvartalError(
    'too_large',
    `The archive would expand past the limit of ${expandedBytes / MEGABYTE} MB (KVARTAL_MAX_EXPANDED_MB).`,
  );
  const zip = await open(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { validateEntrySizes: false });
  const entries = await entriesOf(zip);
  if (entries.some((entry) => entry.isEncrypted()))
    throw new KvartalError('encrypted', 'The file is encrypted with a password.');
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > expandedBytes) throw tooLarge;

  const archive: Archive = new Map();
  let inflated = 0;
  for (const entry of entries) {
    const pieces: Buffer[] = [];
    const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
    for await (const piece of stream) {
      inflated += piece.length;
      if (inflated > expandedBytes) throw tooLarge;
      pieces.push(piece);
    }
    archive.set(entry.fileName, Buffer.concat(pieces));
  }
  return archive;
}
