import { post } from '../../api.js';
import { backfills, isRunning } from '../../backfills.js';
import { reload, useAction } from '../../state.js';
import { DropZone, Head, Problem } from '../../ui/controls.js';
import { say } from '../../words.js';
import { takeDropped } from '../add.js';
import { FetchForm } from './fetch-form.js';
import { Progress } from './progress.js';

function LoadExamples() {
  const { run, isBusy, error } = useAction();
  return (
    <>
      <div class="bar">
        <button aria-disabled={isBusy} onClick={() => run(() => post('/examples').then(reload))}>
          {say('load_examples')}
        </button>
        {isBusy && <progress aria-label={say('reading')} />}
      </div>
      <Problem error={error} />
    </>
  );
}

/** What a view of figures shows before any report has been read: the three ways in. */
export function NoFigures() {
  const unfinished = backfills.use().filter(({ status }) => status !== 'completed');
  const isFetching = unfinished.some(isRunning);
  return (
    <div class="start">
      <Head title={say('no_figures_yet')} note={say(isFetching ? 'first_reports_come' : 'three_ways_in')} />
      {unfinished.map((job) => (
        <Progress key={job.run_id} job={job} />
      ))}
      <div class="ways" hidden={isFetching}>
        <section class="card">
          <h2 class="title">{say('fetch_reports')}</h2>
          <p class="soft">{say('fetch_explained')}</p>
          <FetchForm />
        </section>
        <section class="card">
          <h2 class="title">{say('add_own_pdfs')}</h2>
          <p class="soft">{say('own_pdfs_explained')}</p>
          <DropZone onFiles={takeDropped}>{say('drop_pdfs')}</DropZone>
        </section>
        <section class="card">
          <h2 class="title">{say('try_examples')}</h2>
          <p class="soft">{say('examples_explained')}</p>
          <LoadExamples />
        </section>
      </div>
    </div>
  );
}
