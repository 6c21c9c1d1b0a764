import fs from 'node:fs/promises';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import Tesseract from 'tesseract.js';
import type { OcrLine } from '../domain/layout/words/ocr-runs.js';
import { THREADS } from './workers/pool.js';

export interface Ocr {
  read(png: Uint8Array): Promise<OcrLine[]>;
  close(): Promise<void>;
}

// Swedish first; it cannot read "%" without English.
const LANGUAGES = ['swe', 'eng'];

/** Starts tesseract with the language data that is installed beside it, so that nothing is downloaded. */
export async function createOcr(): Promise<Ocr> {
  const langPath = await fs.mkdtemp(path.join(os.tmpdir(), 'kvartal-ocr-'));
  const scheduler = Tesseract.createScheduler();
  try {
    for (const language of LANGUAGES) {
      const name = `${language}.traineddata.gz`;
      await fs.copyFile(
        createRequire(import.meta.url).resolve(`@tesseract.js-data/${language}/4.0.0_best_int/${name}`),
        path.join(langPath, name),
      );
    }
    const start = async () => {
      const worker = await Tesseract.createWorker(LANGUAGES, Tesseract.OEM.LSTM_ONLY, {
        langPath,
        cacheMethod: 'none',
        errorHandler: () => undefined,
      });
      await worker.setParameters({
        tessedit_pageseg_mode: Tesseract.PSM.SPARSE_TEXT,
        tessedit_do_invert: '0',
        user_defined_dpi: '250',
        debug_file: '/dev/null',
      });
      scheduler.addWorker(worker);
    };
    await Promise.all(Array.from({ length: THREADS }, start));
  } finally {
    await fs.rm(langPath, { recursive: true, force: true });
  }
  return {
    async read(png) {
      const { data } = await scheduler.addJob('recognize', Buffer.from(png), {}, { blocks: true, text: false });
      const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
      return lines.map(({ baseline, words }) => ({
        baseline,
        words: words.map(({ text, bbox, confidence }) => ({ text, bbox, confidence })),
      }));
    },
    close: async () => void (await scheduler.terminate()),
  };
}
