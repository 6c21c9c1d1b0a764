// What every view says under the top bar: that history is being fetched, and that the examples are loaded.
import { useState } from 'preact/hooks';
import type { ExamplesHeld, ExamplesRemoved } from '../../../domain/examples.js';
import { get, remove } from '../../api.js';
import { useBackfillWatch } from '../../backfills.js';
import { toast } from '../../decisions.js';
import { place } from '../../place.js';
import { useData } from '../../state.js';
import { LinkButton } from '../../ui/controls.js';
import { Dialog } from '../../ui/dialog.js';
import { say } from '../../words.js';
import { Bar, countText, doingText } from './progress.js';

async function removeExamples(): Promise<void> {
  const { kept } = await remove<ExamplesRemoved>('/examples');
  toast.set({ text: say(kept.length ? 'examples_removed_but' : 'examples_removed', { names: kept.join(', ') }) });
  // An example company's own view would have nothing to show.
  if (place.get().view === 'company') location.hash = '#peers';
}

function ExamplesStrip() {
  const { data } = useData(() => get<ExamplesHeld>('/examples'));
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      {data?.is_loaded && (
        <div id="examples-strip" class="strip">
          <span>{say('examples_are_loaded')}</span>
          <LinkButton onClick={() => setAsking(true)}>{say('remove_examples')}</LinkButton>
        </div>
      )}
      {isAsking && (
        <Dialog
          title={say('confirm_remove_examples')}
          verb={say('remove')}
          isDestructive
          action={removeExamples}
          onClose={() => setAsking(false)}
        >
          <p>{say('examples_removal_explained')}</p>
        </Dialog>
      )}
    </>
  );
}

export function Strips({ isCovered }: { isCovered: boolean }) {
  const [running, { view }] = [useBackfillWatch(), place.use()];
  return (
    <aside aria-label={say('store_status')} inert={isCovered}>
      {(view === 'fetch' ? [] : running).map((job) => (
        <div key={job.run_id} class="strip fetch-strip">
          <a href="#fetch">{say('fetch_running')}</a>
          <Bar job={job} />
          <span>{countText(job)}</span>
          <span class="soft wide">{doingText(job)}</span>
        </div>
      ))}
      <ExamplesStrip />
    </aside>
  );
}
