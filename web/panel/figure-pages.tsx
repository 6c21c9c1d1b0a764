// The pages that bear on a figure: the one that prints it, and those that name its metric.
import { useState } from 'preact/hooks';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { PagesToRead } from '../../domain/figures/places.js';
import { get } from '../api.js';
import { place } from '../place.js';
import { useData } from '../state.js';
import { LinkButton, Problem } from '../ui/controls.js';
import { say } from '../words.js';
import { slotQuery } from './candidates.js';
import type { Decider } from './decide.js';
import { PageImage, type Spot } from './page-image.js';
import type { ClickedNumber } from './page-numbers.js';
import { Pointed } from './pointed.js';

interface Props {
  evidence: Evidence;
  spot?: Spot;
  look: (spot: Spot) => void;
  /** Set where the figure takes a decision. */
  decider?: Decider;
}

export function FigurePages({ evidence, spot, look, decider }: Props) {
  const { fact } = evidence;
  const [clicked, setClicked] = useState<ClickedNumber>();
  // A sound figure needs no pages besides its own, and a sound derived one has its inputs.
  const isInDoubt = !fact || fact.flags.length > 0 || place.get().view === 'review';
  const isWanted = Boolean(decider) && (isInDoubt || (fact.origin === 'corrected' && !fact.page));
  const { data, error } = useData(
    async () => (isWanted ? get<PagesToRead>('/evidence/pages', slotQuery(evidence)) : null),
    [isWanted],
  );
  const report_id = data?.report_id;
  const naming = report_id ? data.pages.map((own): Spot => ({ ...own, report_id })) : [];
  const shown = spot ?? naming[0] ?? (report_id ? { report_id, page: 1 } : undefined);
  function point(number: ClickedNumber): void {
    setClicked(number);
    look(number);
  }
  return (
    <>
      {shown && (
        <PageImage
          report_id={shown.report_id}
          page={shown.page}
          box={shown.box}
          request={spot}
          onNumber={decider && point}
        />
      )}
      {clicked && decider && (
        <Pointed key={clicked} {...{ evidence, clicked, decider }} onDone={() => setClicked(undefined)} />
      )}
      <Problem error={error} />
      {shown && decider && (
        <p class="soft naming">
          {naming.length > 0 && `${say('named_on_pages')} `}
          {naming.map((own) => [
            <LinkButton onClick={() => look(own)}>{`${say('page_short')} ${own.page}`}</LinkButton>,
            ' ',
          ])}
          {report_id && naming.length === 0 && !fact && `${say('named_on_no_page')} `}
          <span>{say('click_the_number')}</span>
        </p>
      )}
    </>
  );
}
