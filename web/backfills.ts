// The latest fetches of history. The server keeps them, so they outlast a reload of the page.
import { useEffect } from 'preact/hooks';
import type { BackfillProgress } from '../domain/backfill/types.js';
import { sum } from '../domain/lists.js';
import { get, post } from './api.js';
import { toast } from './decisions.js';
import { place } from './place.js';
import { reload, shared } from './state.js';
import { say } from './words.js';

const ASK_WHILE_RUNNING_MS = 1500;
const ASK_OTHERWISE_MS = 20_000;
const RELOAD_AT_MOST_EVERY_MS = 10_000;
/** The views that fill as reports come. In the others, rows would move under a person's hands. */
const FILLING = ['latest', 'peers', 'maturities', 'coverage'];
const MODE = 'direct';

export const backfills = shared<BackfillProgress[]>([]);

export const isRunning = ({ status }: BackfillProgress): boolean => status === 'running';

const shown = { mark: '', at: 0 };
let asked = 0;

/** A report is in the mart a little after it is counted, so the views are loaded again for as long as anything moves. */
function fillViews(running: BackfillProgress[]): void {
  const mark = JSON.stringify([sum(running.map(({ done }) => done)), running.map(({ waiting }) => waiting?.reason)]);
  if (mark === shown.mark || Date.now() - shown.at < RELOAD_AT_MOST_EVERY_MS) return;
  Object.assign(shown, { mark, at: Date.now() });
  if (FILLING.includes(place.get().view)) reload();
}

async function ask(): Promise<void> {
  const turn = ++asked;
  // A view's own requests tell of any fault.
  const latest = await get<BackfillProgress[]>('/backfills').catch(() => undefined);
  if (!latest || turn !== asked) return;
  const wasRunning = backfills.get().filter(isRunning);
  const ended = latest.filter((own) => !isRunning(own) && wasRunning.some(({ run_id }) => run_id === own.run_id));
  backfills.set(latest);
  if (ended.some(({ status }) => status === 'completed')) toast.set({ text: say('fetch_has_ended') });
  if (ended.length) reload();
  else if (latest.some(isRunning)) fillViews(latest.filter(isRunning));
}

/** Keeps `backfills` up to date for as long as a component is on screen. */
export function useBackfillWatch(): BackfillProgress[] {
  const running = backfills.use().filter(isRunning);
  const delay = running.length ? ASK_WHILE_RUNNING_MS : ASK_OTHERWISE_MS;
  useEffect(() => {
    let isShown = true;
    let timer: ReturnType<typeof setTimeout>;
    async function watch(): Promise<void> {
      await ask();
      if (isShown) timer = setTimeout(() => void watch(), delay);
    }
    void watch();
    return () => {
      isShown = false;
      clearTimeout(timer);
    };
  }, [delay]);
  return running;
}

export const startBackfill = (request: { companies?: string[]; group?: string; since: string }): Promise<void> =>
  post('/backfills', { ...request, mode: MODE }).then(ask);
export const stopBackfill = (id: string): Promise<void> => post(`/backfills/${id}/stop`).then(ask);
export const resumeBackfill = (id: string): Promise<void> => post(`/backfills/${id}/resume`, { mode: MODE }).then(ask);
