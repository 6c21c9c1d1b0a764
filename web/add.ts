import { fileName } from '../domain/display/format.js';
import { get, post } from './api.js';
import { fill, h, problem, table } from './dom.js';
import { linkTo, number } from './figures.js';
import { quarterOf, say, when } from './words.js';

interface Run {
  kind: string;
  source: string;
  status: string;
  signal: string | null;
  phase: string | null;
  error: string | null;
  company: string | null;
  period_end: string | null;
  report_id: string | null;
  found: string[];
  started_at: string;
  cost_usd: number;
}

const POLL_MS = 700;
const uploads = h('div', { 'aria-live': 'polite' });
const runs = h('div');
let timer: ReturnType<typeof setTimeout> | undefined;

function resultOf(run: Run) {
  if (run.status === 'running') return [h('progress'), ` ${run.phase ?? say('waiting')}`];
  if (run.error) return h('span', { class: 'error' }, run.error);
  if (!run.report_id || !run.period_end) return say('done');
  const company = run.company
    ? h('a', { href: linkTo('company', { id: run.company }) }, run.company)
    : h('a', { href: '#review' }, say('assign_a_company'));
  return [company, ` ${quarterOf(run.period_end)}: ${run.found.length} ${say('metrics')}`];
}

async function showRuns(): Promise<void> {
  const all = await get<Run[]>('/runs', { limit: 100, indexing: 'false' });
  const rows = all.map((run) => [
    when(run.started_at),
    fileName(run.source),
    resultOf(run),
    run.signal,
    `$${number(run.cost_usd, 4)}`,
  ]);
  fill(
    runs,
    rows.length
      ? table(
          [
            [say('started'), 'wide'],
            [say('source')],
            [say('result')],
            ['Signal', 'wide'],
            [say('cost'), 'number wide'],
          ],
          rows,
        )
      : h('p', { class: 'soft' }, say('no_runs_yet')),
  );
  clearTimeout(timer);
  if (all.some(({ status }) => status === 'running'))
    timer = setTimeout(
      () => void (runs.isConnected && showRuns().catch((error: unknown) => fill(runs, problem(error)))),
      POLL_MS,
    );
}

/** Sends PDFs to be read as reports, and other files to the library. */
export async function upload(files: File[]): Promise<void> {
  fill(uploads);
  for (const file of files) {
    const line = uploads.appendChild(h('p', {}, h('progress'), ` ${file.name}`));
    const body = new FormData();
    body.set('mode', 'direct');
    body.set('file', file);
    try {
      await post(/\.pdf$/i.test(file.name) ? '/reports' : '/pipeline/upload', body);
      await showRuns();
      line.remove();
    } catch (error) {
      line.replaceWith(problem(`${file.name}: ${(error as Error).message}`));
    }
  }
}

export async function addView(): Promise<Node[]> {
  await showRuns();
  const picker: HTMLInputElement = h('input', {
    type: 'file',
    multiple: true,
    onchange: () => upload([...picker.files!]).then(() => (picker.value = '')),
  });
  return [
    h('div', { class: 'bar' }, h('h1', {}, say('add_documents'))),
    h('label', { class: 'drop' }, say('drop_files_here_click'), picker),
    uploads,
    h('h2', {}, say('runs')),
    runs,
  ];
}
