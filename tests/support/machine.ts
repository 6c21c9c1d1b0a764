import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '../..');

/** The folder of real reports and recorded shapes, when it lies beside the checkout. */
export const SHARED = [path.join(ROOT, '../shared')].find((folder) => fs.existsSync(path.join(folder, 'corpus')));

export const hasProgram = (name) =>
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));

export const findChromium = () =>
  process.env.CHROMIUM_BIN || ['chromium', 'chromium-browser', 'google-chrome'].map(hasProgram).find(Boolean);
