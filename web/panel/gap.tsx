import type { Absence, Gap } from '../../domain/figures/cell.js';
import { metricOf } from '../figures.js';
import { causeOf, nextStepFor } from '../gaps.js';
import { linkTo } from '../place.js';
import { say } from '../words.js';
import { formulaOf } from './details.js';

/** Where the next step is taken, if not in the panel. */
const VIEWS: Partial<Record<Absence, string>> = {
  no_report: linkTo('add'),
  not_loaded: linkTo('add'),
  no_price: linkTo('manage', { tab: 'prices' }),
  other_currency: linkTo('manage', { tab: 'prices' }),
};

/** What stands in place of a figure: the cause, and the next step. */
export function NoValue({ gap }: { gap?: Gap }) {
  const href = gap && !gap.because ? VIEWS[gap.missing] : undefined;
  const measure = gap && metricOf(gap.metric);
  return (
    <>
      <p class="big soft">{say('no_value')}</p>
      {gap && (
        <p class="cause">
          {causeOf(gap)}. {href ? <a href={href}>{nextStepFor(gap)}</a> : nextStepFor(gap)}
        </p>
      )}
      {gap?.missing === 'no_input' && <p class="formula">{formulaOf(measure!.key)}</p>}
    </>
  );
}
