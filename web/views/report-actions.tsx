// What can be done with a stored report, wherever it is listed.
import { useState } from 'preact/hooks';
import { type Company, findCompany, suggestCompany } from '../../domain/companies.js';
import { fileName } from '../../domain/display/format.js';
import type { ListedDecision, RemovalPreview } from '../../domain/mart/decisions.js';
import type { StoredReport } from '../../domain/mart/types.js';
import { slugOf } from '../../domain/text.js';
import { get, post, remove } from '../api.js';
import { describe, forget, toast } from '../decisions.js';
import { showPage } from '../panel/page-image.js';
import { closePanel } from '../panel/panel.js';
import { useData } from '../state.js';
import { ActionButton, LinkButton } from '../ui/controls.js';
import { Dialog } from '../ui/dialog.js';
import { quarterOf, say } from '../words.js';

type Report = StoredReport & { company?: string | null };

interface Props {
  report: Report;
  onClose: () => void;
}

export const ReportLink = ({ report: { id, source } }: { report: Pick<Report, 'id' | 'source'> }) => (
  <LinkButton onClick={() => showPage(fileName(source), id, 1)}>{fileName(source)}</LinkButton>
);

const Decisions = ({ title, decisions }: { title: string; decisions: ListedDecision[] }) =>
  decisions.length ? (
    <>
      <h3>{title}</h3>
      <ul>
        {decisions.map((own) => (
          <li key={own.id}>
            {describe(own)}
            {own.label && `. ${say('taught_label', { label: own.label })}`}
          </li>
        ))}
      </ul>
    </>
  ) : null;

function Removal({ report, preview: { going, staying }, onClose }: Props & { preview: RemovalPreview }) {
  const file = fileName(report.source);
  async function removeReport({ typed }: Record<string, string>): Promise<void> {
    await remove(`/reports/${report.id}`, { typed: Boolean(typed) });
    forget(typed ? [...going, ...staying] : going);
    closePanel();
    toast.set({ text: say('was_removed', { name: file }) });
  }
  return (
    <Dialog
      title={say('confirm_removal', { file })}
      verb={say('remove')}
      isDestructive
      action={removeReport}
      onClose={onClose}
    >
      <p class="soft">{say('removal_explained')}</p>
      <Decisions title={say('decisions_going')} decisions={going} />
      <Decisions title={say('decisions_staying')} decisions={staying} />
      {staying.length > 0 && (
        <label class="check">
          <input type="checkbox" name="typed" />
          {say('remove_these_too')}
        </label>
      )}
    </Dialog>
  );
}

/** A name that no company has is more often a slip than a new company, so the form is not sent until that is settled. */
function UnknownName({
  name,
  companies,
  onChoose,
}: {
  name: string;
  companies: Company[];
  onChoose: (name: string) => void;
}) {
  const near = suggestCompany(companies, name);
  return (
    <>
      <p role="status">
        {say('no_company_called', { name })}{' '}
        {near && (
          <LinkButton onClick={() => onChoose(near.name)}>
            {say('did_you_mean_company', { name: near.name })}
          </LinkButton>
        )}
      </p>
      <label class="check">
        <input key={name} type="checkbox" required disabled={!slugOf(name)} />
        {say('make_new_company', { name })}
      </label>
    </>
  );
}

function Assignment({ report, onClose }: Props) {
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  const before = { company: report.company ?? '', period: report.period_end ? quarterOf(report.period_end) : '' };
  const [name, setName] = useState(before.company);
  const isUnknown = name !== before.company && name.trim() !== '' && !findCompany(companies, name.trim());
  // What is left as it was is not sent, so that it stays the report's own.
  const assign = (fields: Record<string, string>) =>
    post(
      `/reports/${report.id}/assignment`,
      Object.fromEntries(
        Object.entries(before).flatMap(([name, old]) => (fields[name] === old ? [] : [[name, fields[name]]])),
      ),
    );
  return (
    <Dialog
      title={fileName(report.source)}
      verb={say('save')}
      action={assign}
      usage={slugOf(name) ? 'error_period' : 'error_company_name'}
      onClose={onClose}
    >
      <label class="field">
        {say('company')}
        <input
          name="company"
          list="companies"
          required
          autocomplete="off"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </label>
      {isUnknown && <UnknownName name={name.trim()} companies={companies} onChoose={setName} />}
      <datalist id="companies">
        {companies.map(({ name }) => (
          <option value={name} />
        ))}
      </datalist>
      <label class="field">
        Period
        <input name="period" placeholder="2025Q3" required autocomplete="off" defaultValue={before.period} />
      </label>
      <p class="soft">{say('assignment_explained')}</p>
    </Dialog>
  );
}

export function ReportActions({ report }: { report: Report }) {
  const [asking, setAsking] = useState<'assignment' | RemovalPreview>();
  const own = { report, onClose: () => setAsking(undefined) };
  const previewRemoval = async () => setAsking(await post<RemovalPreview>(`/reports/${report.id}/removal-preview`));
  return (
    <div class="actions">
      <button onClick={() => setAsking('assignment')}>
        {say(report.company_id && report.period_end ? 'change' : 'assign')}
      </button>
      <ActionButton action={previewRemoval}>{say('remove')}</ActionButton>
      {asking === 'assignment' ? <Assignment {...own} /> : asking && <Removal {...own} preview={asking} />}
    </div>
  );
}
