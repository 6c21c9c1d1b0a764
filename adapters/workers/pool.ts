import os from 'node:os';
import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import { codeOf, KvartalError, messageOf, systemFault } from '../../domain/errors.js';
import type { WordLists } from '../../domain/language/word-lists.js';
import { MEGABYTE } from '../files.js';
import { packagePath } from '../paths.js';
import type { Settings } from '../settings.js';
import type { Limits } from './limits.js';
import type { Answer, Tasks } from './tasks.js';

/** Runs the parsers of untrusted files on threads that can be stopped when they hang or swell. */
export interface Workers {
  run<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]): ReturnType<Tasks[Name]>;
  close(): Promise<void>;
}

export const THREADS = Math.min(os.availableParallelism(), 4);

export function createWorkers(settings: Settings, wordLists?: WordLists): Workers {
  const { KVARTAL_WORKER_MEMORY_MB: memoryMb, KVARTAL_DOCUMENT_SECONDS: seconds } = settings;
  const limits: Limits = {
    pages: settings.KVARTAL_MAX_PAGES,
    glyphs: settings.KVARTAL_MAX_PAGE_GLYPHS,
    pixels: settings.KVARTAL_MAX_PAGE_MEGAPIXELS * 1e6,
    expandedBytes: settings.KVARTAL_MAX_EXPANDED_MB * MEGABYTE,
  };
  const pool = new Piscina({
    filename: packagePath('dist/adapters/workers/tasks.js'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: 30_000,
    atomics: 'disabled',
    recordTiming: false,
    execArgv: [],
    workerData: wordLists,
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
  });
  const inTurn = pLimit(THREADS);
  const tooSlow = new KvartalError(
    'too_slow',
    `The file took more than the limit of ${seconds} s to read (KVARTAL_DOCUMENT_SECONDS).`,
  );
  const tooHeavy = new KvartalError(
    'too_heavy',
    `The file needs more than the limit of ${memoryMb} MB of memory (KVARTAL_WORKER_MEMORY_MB).`,
  );

  async function attempt(name: string, input: unknown): Promise<unknown> {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(tooSlow), seconds * 1000);
    // Decompressed streams live outside a thread's heap limit, so the process's own growth is watched too.
    const ceiling = process.memoryUsage.rss() + memoryMb * MEGABYTE;
    const watch = setInterval(() => process.memoryUsage.rss() > ceiling && stop.abort(tooHeavy), 50);
    try {
      const answer = (await pool.run({ name, input, limits }, { signal: stop.signal })) as Answer;
      if ('result' in answer) return answer.result;
      throw new KvartalError(answer.code, answer.message, answer.code === 'machine');
    } catch (error) {
      if (stop.signal.aborted) throw stop.signal.reason;
      if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw tooHeavy;
      if (systemFault(error)) throw new KvartalError('machine', messageOf(error), true);
      throw error instanceof KvartalError
        ? error
        : new KvartalError('damaged', `The file could not be read: ${messageOf(error)}`);
    } finally {
      clearTimeout(timer);
      clearInterval(watch);
    }
  }

  /** Takes every thread's turn, so that the work runs with nothing beside it. */
  function alone<T>(work: () => Promise<T>): Promise<T> {
    let waiting = THREADS;
    let begin = (): void => undefined;
    const result = new Promise<void>((resolve) => (begin = resolve)).then(work);
    for (let turn = 0; turn < THREADS; turn++) {
      void inTurn(() => {
        if (--waiting === 0) begin();
        return result.catch(() => undefined);
      });
    }
    return result;
  }

  return {
    run(name, input) {
      const result = inTurn(() => attempt(name, input)).catch((error: unknown) => {
        // Growth cannot be told apart by thread, so each suspect gets a second try on its own.
        if (error === tooHeavy) return alone(() => attempt(name, input));
        throw error;
      });
      return result as ReturnType<Tasks[typeof name]>;
    },
    close: () => {
      inTurn.clearQueue();
      return pool.destroy();
    },
  };
}
