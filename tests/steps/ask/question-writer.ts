// Writes a random query as a question, in the words of the seeds.
import { z } from 'zod';
import { readYaml } from '../../../adapters/seeds.js';
import { LATEST, queryFor } from '../../../domain/figures/query.js';

const listsOf = (language) => readYaml(`seeds/language/questions.${language}.yml`, z.any());
const LISTS = { en: listsOf('en'), sv: listsOf('sv') };

/** Every wording of a seed's phrase, with its optional words and without them. A star is left uninflected. */
export const wordingsOf = (phrase) =>
  phrase
    .split(' ')
    .map((word) => (word.startsWith('(') ? ['', ...word.slice(1, -1).split('|')] : word.split('|')))
    .reduce((heads, forms) => heads.flatMap((head) => forms.map((form) => `${head} ${form}`.trim())), [''])
    .map((wording) => wording.replaceAll('*', ''));

const dated = (end, months, to_date = false) => ({ end, months, to_date, is_year: false });
const year = (number) => ({ ...dated(`${number}-12-31`, 12), is_year: true });
const ENDS = ['03-31', '06-30', '09-30', '12-31'];
const quarter = (number, q) => dated(`${number}-${ENDS[q - 1]}`, 3);
const ORDINALS = { en: ['first', 'second', 'third', 'fourth'], sv: ['första', 'andra', 'tredje', 'fjärde'] };
const DATES = {
  en: ['March 31,', '30 June', '30 Sep', 'December 31,'],
  sv: ['31 mars', '30 juni', '30 sep', '31 december'],
};

/** Each form of period as [period, in either language, in English, in Swedish]. */
const periodForms = (y, q) => [
  [year(y), [`${y}`], [`in ${y}`, `for the year ${y}`], [`under ${y}`, `år ${y}`]],
  [
    quarter(y, q),
    [`Q${q} ${y}`, `${y} Q${q}`, `${y}Q${q}`, `Q${q}-${y % 100}`, `${q}Q${y % 100}`],
    [`in the ${ORDINALS.en[q - 1]} quarter of ${y}`],
    [`${ORDINALS.sv[q - 1]} kvartalet ${y}`, `kv${q} ${y}`, `kvartal ${q} ${y}`],
  ],
  [
    dated(`${y}-${ENDS[q - 1]}`, null),
    [`${y}-${ENDS[q - 1]}`],
    [`at ${DATES.en[q - 1]} ${y}`],
    [`per ${DATES.sv[q - 1]} ${y}`],
  ],
  [dated(`${y}-06-30`, 6), [`H1 ${y}`], [`first half of ${y}`, `January to June ${y}`], [`första halvåret ${y}`]],
  [dated(`${y}-12-31`, 6), [`H2 ${y}`], [`second half of ${y}`], [`andra halvåret ${y}`, `juli–december ${y}`]],
  [dated(`${y}-09-30`, 9), [`9M ${y}`, `Q1-Q3 ${y}`, `jan-sep ${y}`], [`first nine months of ${y}`], []],
  [
    dated(`${y}-12-31`, 12),
    [`FY${y}`],
    [`full year ${y}`, `at the end of ${y}`],
    [`helåret ${y}`, `vid utgången av ${y}`],
  ],
  [dated(`${y}-${ENDS[q - 1]}`, 12), [`R12 Q${q} ${y}`], [`LTM Q${q} ${y}`], []],
  [dated(null, 12), ['R12'], ['LTM', 'last twelve months'], ['rullande 12 månader']],
  [dated(null, null, true), ['YTD'], ['year to date'], ['hittills i år']],
  [dated(null, 3), [], ['last quarter'], ['senaste kvartalet']],
];

const CURRENCIES = { SEK: ['SEK', 'kronor'], EUR: ['EUR', 'euro'], NOK: ['NOK'] };
const THRESHOLDS = { percent: ['45%', 45], multiple: ['2.5x', 2.5], money: ['500 MEUR', 5e8] };
const COMPARISONS = { above: '>', below: '<', at_least: '>=', at_most: '<=' };
const QUARTERLY = { step_months: 3, last: null };

/** `pick` draws one of a list. Returns the question, and the query that it was written from. */
export function writeQuestion(pick, { measure, wording, language, companies }) {
  const say = (en, sv) => (language === 'en' ? en : sv);
  const word = (list) => pick(wordingsOf(pick(LISTS[language][`ask_${list}`].words)));
  const [y, q, count] = [pick([2022, 2023, 2024]), pick([1, 2, 3, 4]), pick([2, 3, 5])];
  const [period, either, en, sv] = pick(periodForms(y, q));
  const when = pick([...either, ...say(en, sv)]);
  const company = pick(companies);
  const [name, own] = [pick(company.names), { companies: [company.id] }];
  const order = pick(['highest', 'lowest']);
  const extreme = order === 'highest' ? say('highest', 'högst') : say('lowest', 'lägst');
  const [how, comparison] = pick(Object.entries(COMPARISONS));
  const [amount, value] = THRESHOLDS[measure.unit] ?? [];
  const currency = pick(Object.keys(CURRENCIES));
  const years = pick([`${y}–2025`, say(`from ${y} to 2025`, `från ${y} till 2025`)]);
  const lastYears = say(`over the last ${count} years`, `de senaste ${count} åren`);
  const span = [year(y), year(2025)];

  // Each is the query, the words that stand right before the measure, and the parts that may stand anywhere.
  const shapes = [
    [own, '', [name]],
    [{ ...own, periods: [period] }, '', [name, when]],
    [{ ...own, periods: [period] }, '', [name, when]],
    [{ ...own, periods: [year(y)] }, '', [name, `${y}`]],
    [{ ...own, periods: [quarter(y, q), quarter(2025, 1)] }, '', [name, `Q${q} ${y} vs Q1 2025`]],
    [{ ...own, periods: [quarter(y, q)], change: 'year' }, '', [name, `Q${q} ${y}`, word('on_year')]],
    [{ ...own, change: 'quarter' }, '', [name, word('on_quarter')]],
    [{ ...own, periods: span, change: 'between' }, say('growth in', 'tillväxt i'), [name, years]],
    [{ ...own, periods: span, series: { step_months: 12, last: null } }, '', [name, years]],
    [{ ...own, periods: [year(y)], series: QUARTERLY }, '', [name, `${word('quarterly')} ${y}`]],
    [{ ...own, series: QUARTERLY }, '', [name, word('series')]],
    [{ ...own, series: { step_months: 12, last: count } }, '', [name, lastYears]],
    [{ ...own, periods: [year(y), LATEST], series: QUARTERLY, order }, extreme, [name, `${word('since')} ${y}`]],
    [
      { ...own, periods: [year(y)], series: QUARTERLY, aggregate: 'mean' },
      '',
      [name, `${y}`, say('on average,', 'i snitt,')],
    ],
    [{ periods: [period], order }, extreme, [when]],
    [{ order, limit: count }, `${say('top', 'topp')} ${count} ${extreme}`, []],
    [{ excluded: [company.id], order }, extreme, [`${word('but')} ${name}`]],
    [{ periods: [period], aggregate: 'median' }, word('median'), [when]],
    measure.unit.startsWith('money') && [
      { ...own, periods: [period], currency },
      '',
      [name, when, `${say('in', 'i')} ${pick(CURRENCIES[currency])}`],
    ],
    measure.unit !== 'percent' && [{ ...own, periods: span, change: 'cagr' }, '', [name, years, word('cagr')]],
    amount && [
      {
        periods: [period],
        filters: [{ measure: measure.key, comparison, value, company: null, is_change: false }],
        currency: measure.unit === 'money' ? 'EUR' : null,
      },
      '',
      [when, `${word(how)} ${amount}`],
    ],
  ];
  // A premium turns a ranking over, and a growth or an average is not asked for twice.
  const makesSense = ([{ order, filters, change, aggregate }]) =>
    !(/premi/.test(wording) && (order || filters)) &&
    !(/growth/.test(measure.name.en) && change) &&
    !(/^Average/.test(measure.name.en) && aggregate === 'mean');
  const [given, before, parts] = pick(shapes.filter(Boolean).filter(makesSense));
  const left = [`${before} ${wording}`.trim(), ...parts];
  const shuffled = [...left].map(() => left.splice(left.indexOf(pick(left)), 1)[0]);
  const opening = pick(['', '', say('Show me ', 'Visa '), say('What was ', 'Vad var ')]);
  return {
    question: `${opening}${shuffled.join(' ')}${pick(['', '?'])}`,
    query: queryFor({ measures: [measure.key], ...given }),
  };
}
