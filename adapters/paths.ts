import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const parent = fileURLToPath(new URL('..', import.meta.url));
const root = path.basename(parent) === 'dist' ? path.dirname(parent) : parent;

/** A file shipped with the package, whether this code runs compiled or from source. */
export const packagePath = (...parts: string[]): string => path.join(root, ...parts);

export const packageVersion = (): string =>
  (JSON.parse(fs.readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
