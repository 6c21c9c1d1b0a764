// Adding files, and what became of each.
import type { ComponentChildren } from 'preact';
import { fileName } from '../../domain/display/format.js';
import type { ListedReport } from '../../domain/mart/types.js';
import { ApiError, get, postFile } from '../api.js';
import { errorText } from '../errors.js';
import { number } from '../figures.js';
import { linkTo } from '../place.js';
import { reload, shared, useData, useTimeout } from '../state.js';
import { DropZone, Empty, Head } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { List, type ListRow } from '../ui/tables.js';
import { quarterOf, say, when, type Word } from '../words.js';
import { ReportActions } from './report-actions.js';

export interface Run {
  id: string;
  kind: string;
  source: string;
  status: string;
  is_cached: boolean | null;
  report_id: string | null;
  found: string[];
  artifacts: { error_code?: string; pdf?: string; replaced?: boolean } | null;
  started_at: string;
  cost_usd: number;
}

type Outcome = [tag: Word, tone: 'good' | 'warning' | '', detail?: ComponentChildren];

const POLL_MS = 700;
const MOST_RUNS = 100;

/** The files that are on their way, and those that were refused before they got a run. */
const uploads = shared<{ file: File; error?: unknown }[]>([]);

/** Sends files one by one. The server tells reports from the rest, unless a `path` says where they go. */
export async function upload(files: File[], path = '/files'): Promise<void> {
  uploads.set([...files.map((file) => ({ file })), ...uploads.get().filter(({ error }) => !error)]);
  for (const file of files) {
    try {
      await postFile(path, file, { mode: 'direct' });
      uploads.set(uploads.get().filter((own) => own.file !== file));
    } catch (error) {
      uploads.set(uploads.get().map((own) => (own.file === file ? { file, error } : own)));
    }
    reload();
  }
}

function reportOutcome(run: Run, report: ListedReport): Outcome {
  const { company, company_id, period_end, proved_statements, source, same_period_as: twin } = report;
  if (!period_end) return ['needs_period', 'warning', say('error_no_period')];
  if (!company) return ['needs_company', 'warning', quarterOf(period_end)];
  const filed = (
    <a href={linkTo('company', { id: company_id!, tab: 'brief', period: quarterOf(period_end) })}>{company}</a>
  );
  const line = (text: string) => [filed, ` ${quarterOf(period_end)}. ${text}`];
  if (run.is_cached) return ['duplicate', '', line(say('already_stored_as', { file: fileName(source) }))];
  const found = say('metrics_found', { count: run.found.length });
  if (proved_statements?.length === 0) return ['unproved', 'warning', line(`${found} ${say('no_statement_adds_up')}`)];
  return ['was_read', 'good', line(twin ? `${found} ${say('same_period_as', { file: fileName(twin) })}` : found)];
}

function outcomeOf(run: Run, report: ListedReport | undefined): Outcome {
  const code = run.artifacts?.error_code;
  if (run.status === 'running') return ['reading', '', <progress aria-label={say('reading')} />];
  if (report && (run.status !== 'failed' || code === 'no_period')) return reportOutcome(run, report);
  if (run.status === 'failed') return ['refused', 'warning', errorText(new ApiError(code ?? 'run'))];
  if (run.kind === 'report') return ['removed_since', ''];
  if (run.kind !== 'ingest') return ['done', ''];
  if (run.is_cached) return ['duplicate', '', say('already_in_library')];
  return run.artifacts?.replaced
    ? ['replaced', 'good', say('replaced_namesake')]
    : ['library', 'good', say('added_to_library')];
}

const cellsOf = (name: string, [tag, tone, detail]: Outcome) => [
  <span class="file">{name}</span>,
  <>
    <span class={`tag ${tone}`}>{say(tag)}</span> {detail}
  </>,
];

const reportIdOf = (run: Run) => run.report_id ?? run.artifacts?.pdf;

function rowOf(run: Run, reports: ListedReport[]): ListRow {
  const report = reports.find(({ id }) => id === reportIdOf(run));
  return {
    key: run.id,
    cells: [
      when(run.started_at),
      ...cellsOf(fileName(run.source), outcomeOf(run, report)),
      run.cost_usd > 0 && `$${number(run.cost_usd, 4)}`,
      report && <ReportActions report={report} />,
    ],
  };
}

export function AddView() {
  const pending = uploads.use();
  const loading = useData(async () => {
    // The runs come first, so that a finished one's report is in the list.
    const runs = await get<Run[]>('/runs', { limit: MOST_RUNS, indexing: false });
    const id = runs.flatMap((run) => reportIdOf(run) ?? []).join();
    return { runs, reports: await get<ListedReport[]>('/reports', { id }) };
  });
  useTimeout(loading.data?.runs.some(({ status }) => status === 'running') && loading.data, POLL_MS, reload);
  const waiting = pending.map(({ file, error }) => [
    '',
    ...cellsOf(
      file.name,
      error ? ['refused', 'warning', errorText(error)] : ['sending', '', <progress aria-label={say('sending')} />],
    ),
    '',
    '',
  ]);
  return (
    <>
      <Head title={say('add_documents')} />
      <DropZone onFiles={(files) => void upload(files)}>{say('drop_files_here_click')}</DropZone>
      <h2>{say('what_became')}</h2>
      <Loaded from={loading}>
        {({ runs, reports }) =>
          runs.length + waiting.length ? (
            <List
              id="runs"
              columns={[
                [say('started'), 'wide unbroken'],
                [say('file')],
                [say('result')],
                [runs.some(({ cost_usd }) => cost_usd) ? say('cost') : '', 'number wide'],
                ['', 'number'],
              ]}
              rows={[...waiting, ...runs.map((run) => rowOf(run, reports))]}
            />
          ) : (
            <Empty>{say('no_runs_yet')}</Empty>
          )
        }
      </Loaded>
    </>
  );
}
