// Tables of members laid out as the lines of an answer.
import { formatValue } from '../display/format.js';
import { BREAKDOWN_NAMES, type Breakdowns, type BreakdownTable, type Member } from '../figures/breakdown.js';
import { noteOn } from '../figures/cell.js';
import type { Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import type { AnswerLine } from './answer-lines.js';
import { WORDS } from './answer-words.js';
import { changeText, whenOf } from './wording.js';

const OWN_WORDS = {
  en: { total: 'Total', earlier: 'the latest report has no such table', none: 'no such table has been read' },
  sv: { total: 'Totalt', earlier: 'senaste rapporten har ingen sådan tabell', none: 'ingen sådan tabell är inläst' },
};

function memberText(own: Member, measure: Measure, language: Language): string {
  const { member, value, currency, share, change, rank, origin } = own;
  const size = measure.unit === 'percent' ? change?.difference : change?.percent;
  const asides = [
    share !== null && formatValue(share, 'percent', null, language),
    typeof size === 'number' && `${changeText(size, measure, language)} ${WORDS[language].onYear}`,
    origin === 'corrected' && WORDS[language].corrected,
    noteOn(own, 'typed') && WORDS[language].typed,
  ].filter(Boolean);
  const amount = formatValue(value, measure.unit, currency, language);
  return `  ${rank ? `${rank}. ` : ''}${member}: ${amount}${asides.length ? ` (${asides.join('; ')})` : ''}`;
}

function tableLines(table: BreakdownTable, measure: Measure, isWhole: boolean, language: Language): AnswerLine[] {
  const { company, breakdown, members, total, currency, is_earlier, doubt } = table;
  const [first] = members;
  const asides = [
    `${WORDS[language].page} ${first!.source!.page}`,
    is_earlier && OWN_WORDS[language].earlier,
    doubt && WORDS[language][doubt],
  ].filter(Boolean);
  const what = [company, BREAKDOWN_NAMES[breakdown][language], measure.name[language], whenOf(first!, language)];
  const sum =
    total &&
    isWhole &&
    !doubt &&
    `  ${OWN_WORDS[language].total}: ${formatValue(total.value, measure.unit, currency, language)}`;
  return [
    { text: `${what.join(', ')} (${asides.join(', ')}):`, figures: [first!] },
    ...members.map((member) => ({ text: memberText(member, measure, language), figures: [] })),
    ...(sum ? [{ text: sum, figures: [] }] : []),
  ];
}

export function breakdownLines({ query, companies, tables }: Breakdowns, measures: Measure[], language: Language) {
  const isWhole = !query.breakdown?.member && !query.limit;
  const lines = tables.flatMap((table) =>
    tableLines(
      table,
      measures.find(({ key }) => key === table.metric)!,
      isWhole,
      language,
    ),
  );
  const lacking = companies.filter(({ company_id }) => !tables.some((table) => table.company_id === company_id));
  const what = [
    lacking.map(({ company }) => company).join(', '),
    query.breakdown && BREAKDOWN_NAMES[query.breakdown.kind][language],
    query.breakdown?.member,
    ...query.measures.map((key) => measures.find((measure) => measure.key === key)?.name[language]),
  ];
  const missing = lacking.length ? [`${what.filter(Boolean).join(', ')}: ${OWN_WORDS[language].none}.`] : [];
  const isSaid = query.companies.length > 0 || tables.length === 0;
  return {
    lines: [...lines, ...(isSaid ? missing.map((text) => ({ text, figures: [] })) : [])],
    notes: isSaid ? [] : missing,
    isAnswer: tables.length > 0,
  };
}
