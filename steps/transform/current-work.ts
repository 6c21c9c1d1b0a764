// What this process is building. It is kept in memory, so that it can be told while the database is busy with it.
import type { Services } from '../../adapters/services.js';
import type { Work } from '../../domain/mart/work.js';

/** Is told what is being worked on, and how many of the task's steps are done. */
export type Progress = (model: string | null, done: number, total: number) => void;

const underWay = new WeakMap<Services['db'], Work>();

export const currentWork = (services: Services): Work | null => underWay.get(services.db) ?? null;

/** Runs a task that `currentWork` tells of meanwhile. */
export async function announced<T>(
  services: Services,
  task: Work['task'],
  run: (progress: Progress) => Promise<T>,
): Promise<T> {
  const started_at = new Date().toISOString();
  const progress: Progress = (model, done, total) =>
    void underWay.set(services.db, { task, model, done, total, started_at });
  progress(null, 0, 1);
  try {
    return await run(progress);
  } finally {
    underWay.delete(services.db);
  }
}
