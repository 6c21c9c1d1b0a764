// Headings that cast doubt on some of the figures under them, without ruling them out as a scope does.
import type { Metric } from '../../catalogue.js';
import { fold, wordsOf } from '../../text.js';
import { type Candidate, type Doubt, doubt } from '../types.js';

interface Section {
  /** What the figures under such a heading may be about. */
  subject: string;
  heading: RegExp;
  concerns: (metric: Metric, form: Candidate['form']) => boolean;
}

// The places and kinds of property by which companies divide their portfolios.
const SEGMENT_WORDS = new Set(
  (
    'stockholm storstockholm goteborg gothenburg malmo uppsala lund helsingborg vasteras orebro linkoping norrkoping jonkoping ' +
    'umea lulea gavle sundsvall ostersund karlstad vaxjo halmstad boras solna kopenhamn copenhagen helsingfors helsinki oslo ' +
    'malardalen oresund norrland skane sverige sweden finland danmark denmark norge norway tyskland germany polen poland ' +
    'nederlanderna netherlands benelux frankrike france norr syd vast ost mitt north south west east ' +
    'bostader bostadsfastigheter residential kontor kontorsfastigheter office offices handel retail logistik logistics ' +
    'industri industrial hotell hotels samhallsfastigheter lokaler kommersiellt kommersiella commercial'
  ).split(' '),
);

const LOAN_TERMS = ['average_interest_rate', 'debt_maturity', 'fixed_interest_period'];
const SIZES = ['property_value', 'lettable_area', 'number_of_properties', 'rental_value', 'interest_bearing_debt'];

const SECTIONS: Section[] = [
  {
    subject: 'another share class',
    heading:
      /^(?!.*(?:stam(?!aktier? (?:av )?(?:serie )?d\b)|ordinary|common| och | and )).*(?:preferensakti|prefer\w+ share|\b(?:serie|class|stamaktier?) d\b|\bd-akti)/,
    concerns: ({ key, unit }) => unit === 'money_per_share' || unit === 'shares' || key === 'property_yield',
  },
  {
    subject: 'the share',
    heading: /^(?!.*(?:nyckeltal|key \w+) (?:och|and) ).*(?:aktie|\bshares?\b|\bbors|utdelning|dividend)/,
    concerns: ({ key }) => key === 'property_yield',
  },
  {
    subject: 'some of the loans or swaps',
    heading:
      /^(?:(?:utestaende|outstanding|grona|green|interest rate) )*\w*(?:obligation|bond|derivat|swap|certifikat)\w*\W*$/,
    // The text under such a heading often goes on to the whole debt.
    concerns: ({ key }, form) => form !== 'prose' && LOAN_TERMS.includes(key),
  },
  {
    subject: 'the green or certified part',
    heading: /\bgron[at]?\b|\bgreen\b|certifier|certifi(?:ed|cation)|taxonom/,
    concerns: ({ key }, form) => form !== 'prose' && SIZES.includes(key),
  },
  {
    subject: 'an effect, an exposure or a part',
    heading:
      /effekt(?:er|en)?\b|\beffects?\b|\bimpact|paverkan|exponering|exposure|narstaende|related part|^innehav utan bestammande|^non-? ?controlling|^minorit/,
    concerns: ({ unit }, form) => form === 'table' && unit === 'money',
  },
  {
    subject: 'the past',
    heading: /^(?:\w+ )?(?:histori[ak]|history|milstolpar|milestones)$/,
    concerns: (_metric, form) => form !== 'table',
  },
  {
    subject: 'an adjusted measure',
    heading:
      /klyvning|proportion(?:ell|ate|al)|^justerade |^adjusted key|s ?& ?p\b|moody|fitch|^(?:tillvaxt|forandring|growth|change),? \(?%/,
    concerns: (_metric, form) => form === 'table',
  },
  {
    subject: "EPRA's wider portfolio",
    heading: /epra[ -](?:ltv|belaningsgrad|loan|niy|net initial)/,
    concerns: ({ key }, form) => form === 'table' && SIZES.includes(key),
  },
];

/** True for a heading that is only a place or a kind of property. It may also be a label on a map. */
export function namesSegment(heading: string): boolean {
  const words = wordsOf(heading).filter(
    (word) => !/^(?:och|and|properties|fastigheter|nyckeltal|key|figures)$/.test(word),
  );
  return words.length > 0 && words.every((word) => SEGMENT_WORDS.has(word));
}

/** True for a heading over other people's figures: rents, yields and vacancies in general. */
export const namesMarket = (heading: string): boolean =>
  /marknad(?:en|er|erna|soversikt|skommentar|slage\w*|sutveckling\w*)?\b|\bmarkets?\b(?! (?:value|cap))|omvarld/.test(
    fold(heading),
  );

/** True for a heading over a list of deals, leases and other news. */
export const namesEvents = (heading: string): boolean => /handelser|\bevents\b/.test(fold(heading));

/** The doubt that the nearest heading casts on a figure. */
export function sectionDoubt(heading: string | undefined, metric: Metric, form: Candidate['form']): Doubt | undefined {
  if (!heading) return undefined;
  if (namesSegment(heading)) return doubt('contextual', `it stands under "${heading}", which may be a segment`);
  const section = SECTIONS.find((own) => own.concerns(metric, form) && own.heading.test(fold(heading)));
  return section && doubt('unconfirmed', `under "${heading}" it may be about ${section.subject}`);
}
