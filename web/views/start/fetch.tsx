import { backfills, isRunning } from '../../backfills.js';
import { Head } from '../../ui/controls.js';
import { say } from '../../words.js';
import { FetchForm } from './fetch-form.js';
import { Progress } from './progress.js';

export function FetchView() {
  // Of those that are done, only the latest is of interest.
  const jobs = backfills.use().filter(({ status }, at) => at === 0 || status !== 'completed');
  return (
    <div class="fetching">
      <Head title={say('fetch_reports')} note={say('fetch_explained')} />
      {!jobs.some(isRunning) && <FetchForm />}
      {jobs.map((job) => (
        <Progress key={job.run_id} job={job} />
      ))}
    </div>
  );
}
