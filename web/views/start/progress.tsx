// How far a fetch of history has come, and how it ended for each company.
import { type BackfillProgress, type BackfillWait, QUARTER_RESULTS } from '../../../domain/backfill/types.js';
import { isRunning, resumeBackfill, stopBackfill } from '../../backfills.js';
import { linkTo } from '../../place.js';
import { useAction } from '../../state.js';
import { Problem } from '../../ui/controls.js';
import { List } from '../../ui/tables.js';
import { dotted, quarterOf, say, when } from '../../words.js';

function timeLeft(seconds: number): string {
  if (seconds < 60) return say('left_under_a_minute');
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return say('left_minutes', { minutes });
  return say('left_hours', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

function waitText({ reason, host, until }: BackfillWait): string {
  const text = say(`wait_${reason}`, { host: host ?? say('the_site') });
  return until ? `${text} ${say('goes_on_at', { time: new Date(until).toLocaleTimeString('sv-SE') })}` : text;
}

export const countText = (job: BackfillProgress): string =>
  dotted(
    say('quarters_done', { done: job.done, total: job.total }),
    isRunning(job) && job.seconds_left !== null && timeLeft(job.seconds_left),
  );

export function doingText({ waiting, current }: BackfillProgress): string {
  if (waiting) return waitText(waiting);
  return current ? say('looking_for', { company: current.company, quarter: quarterOf(current.period_end) }) : '';
}

export const Bar = ({ job }: { job: BackfillProgress }) => (
  <progress value={job.done} max={job.total || 1} aria-label={say('fetch_running')} />
);

function Summary({ companies }: BackfillProgress) {
  const results = QUARTER_RESULTS.filter((result) => companies.some(({ quarters }) => quarters[result].length));
  const rows = companies.map(({ company_id, company, quarters }) => [
    <a href={linkTo('coverage', { company: company_id })}>{company}</a>,
    ...results.map((result) => (
      <span title={quarters[result].map(quarterOf).join(', ')}>{quarters[result].length || '–'}</span>
    )),
  ]);
  const counted = results.map((result): [string, string] => [say(`tally_${result}`), 'number']);
  return results.length ? <List columns={[[say('company')], ...counted]} rows={rows} /> : null;
}

export function Progress({ job }: { job: BackfillProgress }) {
  const { run, isBusy, error } = useAction();
  const [first, ...others] = job.companies;
  const whose = others.length ? say('count_of_companies', { count: job.companies.length }) : first?.company;
  const toggle = () => run(() => (isRunning(job) ? stopBackfill : resumeBackfill)(job.run_id));
  return (
    <div class="backfill card" data-status={job.status}>
      <div class="bar">
        <div class="titles">
          <h2 class="title">{say(`fetch_${job.status}`)}</h2>
          <p class="soft">
            {dotted(
              whose,
              `${quarterOf(job.since)}–${quarterOf(job.until)}`,
              `${say('started')} ${when(job.started_at)}`,
            )}
          </p>
        </div>
        {job.status !== 'completed' && (
          <button class={isRunning(job) ? undefined : 'primary'} aria-disabled={isBusy} onClick={toggle}>
            {say(isRunning(job) ? 'stop' : 'resume')}
          </button>
        )}
      </div>
      <Problem error={error} />
      {job.status !== 'completed' && <Bar job={job} />}
      <p>
        <b>{countText(job)}</b>
      </p>
      {isRunning(job) ? <p class="doing">{doingText(job)}</p> : <Summary {...job} />}
      <p class="soft">
        {isRunning(job) && `${say('fetch_can_be_left')} `}
        <a href="#peers">{say('peers')}</a> · <a href="#coverage">{say('see_the_gaps')}</a>
      </p>
    </div>
  );
}
