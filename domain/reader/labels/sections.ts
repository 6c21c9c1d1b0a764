// Headings that cast doubt on some of the figures under them, without ruling them out as a scope does.
import { reason } from '../../language/reasons.js';
import type { Metric } from '../../catalogue.js';
import type { ListName } from '../../language/list-names.js';
import { isOnly, says, without } from '../../language/word-lists.js';
import { type Candidate, type Doubt, doubt } from '../types.js';

interface Section {
  /** What the figures under such a heading may be about, as a reason's code. */
  subject: string;
  isNamedBy: (heading: string) => boolean;
  concerns: (metric: Metric, form: Candidate['form']) => boolean;
}

const saying = (list: ListName, unless?: ListName) => (heading: string) =>
  says(heading, list) && !(unless && says(heading, unless));

const SECTIONS: Section[] = [
  {
    subject: 'about_other_share_class',
    isNamedBy: (heading) =>
      says(heading, 'other_share_class') && !says(without(heading, 'other_share_class'), 'ordinary_shares_too'),
    concerns: ({ traits, unit }) =>
      unit === 'money_per_share' || unit === 'shares' || traits.includes('like_share_yield'),
  },
  {
    subject: 'about_the_share',
    isNamedBy: saying('the_share', 'key_figures_and'),
    concerns: ({ traits }) => traits.includes('like_share_yield'),
  },
  {
    subject: 'about_some_loans',
    isNamedBy: saying('instruments_heading'),
    // The text under such a heading often goes on to the whole debt.
    concerns: ({ traits }, form) => form !== 'prose' && traits.includes('loan_term'),
  },
  {
    subject: 'about_green_part',
    isNamedBy: saying('green'),
    concerns: ({ traits }, form) => form !== 'prose' && traits.includes('size'),
  },
  {
    subject: 'about_an_effect',
    isNamedBy: saying('effect_heading'),
    concerns: ({ unit }, form) => form === 'table' && unit === 'money',
  },
  { subject: 'about_the_past', isNamedBy: saying('history_heading'), concerns: (_metric, form) => form !== 'table' },
  {
    subject: 'about_adjusted_measure',
    isNamedBy: saying('adjusted_heading'),
    concerns: (_metric, form) => form === 'table',
  },
  {
    subject: 'about_epra_portfolio',
    isNamedBy: saying('epra_portfolio_heading'),
    concerns: ({ traits }, form) => form === 'table' && traits.includes('size'),
  },
];

/** True for a heading that is only a place or a kind of property. It may also be a label on a map. */
export const namesSegment = (heading: string): boolean => isOnly(without(heading, 'beside_segment'), 'segment');

/** The doubt that the nearest heading casts on a figure. */
export function sectionDoubt(heading: string | undefined, metric: Metric, form: Candidate['form']): Doubt | undefined {
  if (!heading) return undefined;
  if (namesSegment(heading)) return doubt('contextual', 'under_segment_heading', { heading });
  const section = SECTIONS.find((own) => own.concerns(metric, form) && own.isNamedBy(heading));
  return section && doubt('unconfirmed', 'under_heading_about', { heading, subject: reason(section.subject) });
}

/** The doubt that a segment's name casts from further up the outline, as the title of its page does. */
export function outlineDoubt(headings: string[]): Doubt | undefined {
  const at = headings.findIndex(namesSegment);
  if (at < 0 || headings.slice(0, at).some((heading) => says(heading, 'group'))) return undefined;
  return doubt('contextual', 'under_segment_heading', { heading: headings[at]! });
}
