import type { Services } from '../adapters/services.js';
import type { BackfillProgress } from '../domain/backfill/types.js';
import { companyLine, countOf, GAPS, progressLine, totalLine } from '../domain/backfill/wording.js';
import { backfillDirectly } from '../functions/backfill-directly.js';
import { backfillProgress } from '../steps/backfill/progress.js';
import { type BackfillRequest, startBackfill, stopBackfill } from '../steps/backfill/start.js';
import { outcomePrinter } from './outcome-lines.js';
import { print, statusLine, tell } from './output.js';

export const INTERRUPTED = 130;
/** How often the progress is shown: on a terminal's last line, and in a log. */
const [TERMINAL_MS, LOG_MS] = [250, 30_000];
const LOOK_MS = 1000;

/** Shows the progress now and then, and at once when a new wait begins. */
function progressShower(services: Services, id: string): () => Promise<void> {
  const isTerminal = process.stderr.isTTY;
  let [lookedAt, shownAt, shownWait] = [0, 0, ''];
  return async () => {
    if (Date.now() - lookedAt < (isTerminal ? TERMINAL_MS : LOOK_MS)) return statusLine.redraw();
    lookedAt = Date.now();
    const progress = await backfillProgress(services, id);
    const wait = progress.waiting ? `${progress.waiting.reason} ${progress.done}` : '';
    if (isTerminal) statusLine.show(progressLine(progress));
    else if (lookedAt - shownAt >= LOG_MS || (wait && wait !== shownWait)) {
      tell(progressLine(progress));
      shownAt = lookedAt;
    }
    shownWait = wait;
  };
}

export function printSummary(progress: BackfillProgress, say: (line: string) => void = print): void {
  progress.companies.map(companyLine).forEach((line) => say(line));
  say(totalLine(progress.companies));
  if (countOf(progress.companies, ...GAPS) > 0)
    say('`kvartal coverage` shows each gap with its cause. The same command tries them again.');
}

/** `refresh --since`: one job, which goes on where it was if it has been begun before. */
export async function backfill(
  services: Services,
  request: BackfillRequest,
  json: boolean | undefined,
): Promise<number> {
  const lease = await startBackfill(services, request, 'command');
  if (lease.done > 0) tell(`Going on with the backfill that was begun before, from where it stopped.`);
  const stop = new AbortController();
  const interrupt = () => {
    statusLine.clear();
    tell('Stopping after this report. Press Ctrl-C again to stop at once, which loses nothing.');
    stop.abort();
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  const printer = outcomePrinter({ json, quiet: ['up_to_date', 'before_first', 'not_published'] });
  const showProgress = progressShower(services, lease.run_id);
  await showProgress();
  const isDone = await backfillDirectly(services, lease, {
    signal: stop.signal,
    onOutcome: printer.addOutcome,
    onReport: printer.addReport,
    afterTurn: () => {
      printer.flush();
      return showProgress();
    },
  }).finally(() => {
    statusLine.clear();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  });

  if (!isDone && stop.signal.aborted) await stopBackfill(services, lease.run_id);
  const progress = await backfillProgress(services, lease.run_id);
  if (!isDone) {
    const isStopped = progress.status === 'stopped';
    tell(
      isStopped ? `${progressLine(progress)} The same command goes on from there.` : 'Another process has taken over.',
    );
    return stop.signal.aborted ? INTERRUPTED : 1;
  }
  if (!json) print();
  printSummary(progress, json ? tell : print);
  return countOf(progress.companies, ...GAPS) > 0 ? 1 : 0;
}
