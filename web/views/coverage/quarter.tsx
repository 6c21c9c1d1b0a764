// One company's quarter: its reports, or the cause of its gap and a way to fill it.
import { useState } from 'preact/hooks';
import type { CoverageCell } from '../../../domain/coverage.js';
import { ApiError, get, post, postFile } from '../../api.js';
import { linkTo } from '../../place.js';
import { reload, useAction } from '../../state.js';
import { DropZone, Form, Problem } from '../../ui/controls.js';
import { Part } from '../../panel/panel.js';
import { quarterOf, say, when } from '../../words.js';
import type { Run } from '../add.js';
import { ReportLink } from '../report-actions.js';

const POLL_MS = 700;

async function untilRead(id: string): Promise<void> {
  for (;;) {
    const { status, artifacts } = await get<Run>(`/runs/${id}`);
    if (status === 'failed') throw new ApiError(artifacts?.error_code ?? 'run');
    if (status !== 'running') return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

function Fill({ company, period, onRead }: { company: string; period: string; onRead: () => void }) {
  const { run, isBusy, error } = useAction();
  const fields = { company, period, mode: 'direct' };
  const read = (send: () => Promise<{ run_id: string }>) =>
    run(async () => {
      await untilRead((await send()).run_id);
      onRead();
      reload();
    });
  return (
    <Part title={say('fill_the_gap')}>
      <Form onSubmit={({ url }) => read(() => post('/reports', { ...fields, url }))}>
        <input
          class="grow"
          name="url"
          type="url"
          required
          aria-label={say('report_url')}
          placeholder={say('report_url')}
        />
        <button class="primary" aria-disabled={isBusy}>
          {say('do_fetch')}
        </button>
      </Form>
      <DropZone onFiles={([file]) => file && read(() => postFile('/reports', file, fields))}>
        {say('drop_the_pdf')}
      </DropZone>
      {isBusy && <progress aria-label={say('reading')} />}
      <Problem error={error} />
    </Part>
  );
}

export function Quarter({ companyId, cell }: { companyId: string; cell: CoverageCell }) {
  const [isFilled, setFilled] = useState(false);
  const period = quarterOf(cell.period_end);
  const firstTake = <a href={linkTo('company', { id: companyId, tab: 'brief', period })}>{say('first_take')}</a>;
  if (isFilled)
    return (
      <p role="status">
        {say('gap_was_filled')} {firstTake}
      </p>
    );
  const isStored = cell.state === 'stored';
  return (
    <>
      <p>
        <b>{say(`cover_${cell.state}`)}.</b> {say(`cause_${cell.state}`, { count: cell.metrics })}{' '}
        {isStored && firstTake}
      </p>
      {!isStored && cell.metrics > 0 && <p>{say('known_from_others', { count: cell.metrics })}</p>}
      {cell.reports.map((report) => (
        <p key={report.id}>
          <ReportLink report={report} />
        </p>
      ))}
      {!isStored && cell.searched_at && (
        <Part title={say('last_search')}>
          <p class="soft">{when(cell.searched_at)}</p>
          {cell.notes.map((note) => (
            <p lang="en">{note}</p>
          ))}
        </Part>
      )}
      {!isStored && <Fill company={companyId} period={period} onRead={() => setFilled(true)} />}
    </>
  );
}
