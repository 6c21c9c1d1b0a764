// Adding files, and what became of each.
import type { ComponentChildren } from 'preact';
import { fileName } from '../../domain/display/format.js';
import type { ListedReport } from '../../domain/mart/types.js';
import { ApiError, get, postFile } from '../api.js';
import { errorText } from '../errors.js';
import { number } from '../figures.js';
import { linkTo, place } from '../place.js';
import { reload, shared, useData, useTimeout } from '../state.js';
import { DropZone, Empty, Head } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { List, type ListRow } from '../ui/tables.js';
import { quarterOf, say, when, type Word } from '../words.js';
import { ReportActions } from './report-actions.js';
import { models, openModels } from './update/update.js';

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

interface Document {
  filename: string;
}

type Outcome = [tag: Word, tone: 'good' | 'warning' | '', detail?: ComponentChildren];

const POLL_MS = 700;
const MOST_RUNS = 100;

/** A file that was refused before it got a run. The server keeps no record of those, so the browser's tab does. */
interface Refusal extends Pick<ApiError, 'code' | 'params'> {
  name: string;
  at: string;
}

const sending = shared<File[]>([]);
const refusals = shared(JSON.parse(sessionStorage.getItem('refusals') ?? '[]') as Refusal[]);

/** A file that is sent again loses its earlier refusal. */
function noteSent({ name }: File, error?: unknown): void {
  const { code, params } = error instanceof ApiError ? error : new ApiError('page');
  const others = refusals.get().filter((own) => own.name !== name);
  refusals.set(
    (error ? [{ name, code, params, at: new Date().toISOString() }, ...others] : others).slice(0, MOST_RUNS),
  );
  sessionStorage.setItem('refusals', JSON.stringify(refusals.get()));
}

/** Sends files one by one. The server tells reports from the rest, unless a `path` says where they go. */
export async function upload(files: File[], path = '/files'): Promise<void> {
  sending.set([...files, ...sending.get()]);
  for (const file of files) {
    await postFile(path, file, { mode: 'direct' }).then(
      () => noteSent(file),
      (error: unknown) => noteSent(file, error),
    );
    sending.set(sending.get().filter((own) => own !== file));
    reload();
  }
}

/** A workbook is taken for the analyst's own model, which must not be stored. Other files are sent. */
export function takeDropped(files: File[]): void {
  if (files.length === 0) return;
  // Where a model is asked for, one of another format is refused rather than put in the library.
  const isModel = ({ name }: File) => (place.get().view === 'update' ? /\.(xls.?|ods)$/i : /\.xls[xm]$/i).test(name);
  const others = files.filter((file) => !isModel(file));
  openModels(files.filter(isModel));
  location.hash = others.length ? '#add' : '#update';
  void upload(others);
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

function outcomeOf(run: Run, report: ListedReport | undefined, documents: Document[]): Outcome {
  const code = run.artifacts?.error_code;
  if (run.status === 'running') return ['reading', '', <progress aria-label={say('reading')} />];
  if (report && (run.status !== 'failed' || code === 'no_period')) return reportOutcome(run, report);
  if (code === 'abandoned') return ['interrupted', 'warning', say('error_abandoned')];
  if (run.status === 'failed') return ['refused', 'warning', errorText(new ApiError(code ?? 'run'))];
  if (run.kind === 'report') return ['removed_since', ''];
  if (run.kind !== 'ingest') return ['done', ''];
  if (!documents.some(({ filename }) => filename === fileName(run.source))) return ['removed_since', ''];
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

function rowOf(run: Run, reports: ListedReport[], documents: Document[]): ListRow {
  const report = reports.find(({ id }) => id === reportIdOf(run));
  return {
    key: run.id,
    cells: [
      when(run.started_at),
      ...cellsOf(fileName(run.source), outcomeOf(run, report, documents)),
      run.cost_usd > 0 && `$${number(run.cost_usd, 4)}`,
      // A duplicate stored nothing, so removing it would take the only copy.
      report && !run.is_cached && <ReportActions report={report} />,
    ],
  };
}

export function AddView() {
  const [pending, refused] = [sending.use(), refusals.use()];
  const [model] = models.use().files;
  const loading = useData(async () => {
    // The runs come first, so that a finished one's report is in the list.
    const runs = await get<Run[]>('/runs', { limit: MOST_RUNS, indexing: false });
    const id = runs.flatMap((run) => reportIdOf(run) ?? []).join();
    const documents = runs.some(({ kind }) => kind === 'ingest') ? await get<Document[]>('/documents') : [];
    return { runs, documents, reports: await get<ListedReport[]>('/reports', { id }) };
  });
  useTimeout(loading.data?.runs.some(({ status }) => status === 'running') && loading.data, POLL_MS, reload);
  const waiting = [
    ...pending.map(({ name }) => [
      '',
      ...cellsOf(name, ['sending', '', <progress aria-label={say('sending')} />]),
      '',
      '',
    ]),
    ...refused.map(({ name, at, code, params }) => [
      when(at),
      ...cellsOf(name, ['refused', 'warning', errorText(new ApiError(code, '', params))]),
      '',
      '',
    ]),
  ];
  return (
    <>
      <Head title={say('add_documents')}>
        <a class="button" href="#fetch">
          {say('fetch_reports')}
        </a>
      </Head>
      <DropZone onFiles={takeDropped}>{say('drop_files_here_click')}</DropZone>
      {model && (
        <p>
          <a href="#update">{say('update_named', { file: model.name })}</a>
        </p>
      )}
      <h2>{say('what_became')}</h2>
      <Loaded from={loading}>
        {({ runs, reports, documents }) =>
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
              rows={[...waiting, ...runs.map((run) => rowOf(run, reports, documents))]}
            />
          ) : (
            <Empty>{say('no_runs_yet')}</Empty>
          )
        }
      </Loaded>
    </>
  );
}
