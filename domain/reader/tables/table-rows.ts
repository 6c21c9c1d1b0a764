import { findIn, isOnly, phrasesOf, says, without } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import type { PageLayout, Table, TableRow } from '../../layout/types.js';
import { escapeRegExp, fold, stem, wordsOf } from '../../text.js';
import { splitUnit, type Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { isExact, type LabelContext, type LabelMatch, matchLabel, rulesFor } from '../labels/labels.js';
import type { Label } from '../labels/lexicon.js';
import { SCOPE_REASONS, scopeOfHeading } from '../labels/scope.js';
import { namesSegment } from '../labels/sections.js';
import { withoutExceptions } from './stated-units.js';
import type { TableProfile } from './table-profile.js';
import { type Doubt, doubt, gravest } from '../types.js';

/** What a row's label means, read with its sub-heading and the row above. */
export interface RowMeaning {
  match: LabelMatch;
  unit: Unit;
  label: Label;
  /** The label as printed, with what it was completed from. */
  text: string;
  /** Its sub-heading, which may date it. */
  heading?: string;
  doubt: Doubt;
  isRolling: boolean;
  isToDate: boolean;
}

const withoutDitto = (label: string): string =>
  label.slice(findIn(label, 'ditto')?.[0].length ?? 0).replace(/^\.?\s*,?/, '');

/** OCR may have lost a row, so no scan counts as whole. */
const isWholeIncomeStatement = ({ rows }: Table, { kind }: TableProfile, page: PageLayout): boolean =>
  kind === 'income' && page.textSource !== 'ocr' && rows.some(({ label }) => says(label, 'before_tax'));

/** The text of the footnote that a row points to. */
function footnoteOf(row: TableRow, table: Table, page: PageLayout): string {
  const mark = /\d|\*+/.exec(row.mark ?? /(?:\d\)|\*+|(?<=\p{L}{3})\d)(?=,|$)/u.exec(row.label)?.[0] ?? '')?.[0];
  if (!mark) return '';
  const start = new RegExp(`^${escapeRegExp(mark)}[).]? ?\\p{L}`, 'u');
  return fold(page.blocks.find((block) => block.box[1] >= table.box[3] - 2 && start.test(block.text))?.text ?? '');
}

function headingDoubt(row: TableRow, match: LabelMatch, { kind }: TableProfile, context: ReportContext): Doubt {
  const lines = row.heading.split('\n');
  const scope = lines.map(scopeOfHeading).findLast(Boolean);
  const { words } = context.lexicon.read(lines.at(-1)!);
  const isAboutShares = match.metric.unit === 'money_per_share' || match.metric.unit === 'shares';
  const isQualifier = words.length > 0 && words.every((word) => context.lexicon.lookAlikes.has(word));
  // In a statement a sub-heading such as "Joint ventures" names only the few rows under it.
  if (kind === 'capacity' && scope === 'forecast') return gravest();
  const isOwnScope = scope === 'parent' || scope === 'forecast' || scope === 'segment' || row.firstUnderHeading;
  return gravest(
    scope && scope !== 'group' && scope !== 'definitions' && isOwnScope && doubt('excluded', SCOPE_REASONS[scope]),
    kind !== 'income' &&
      kind !== 'balance' &&
      (scope === 'associate' || scope === 'part' || namesSegment(lines.at(-1)!)) &&
      doubt('unconfirmed', 'subheading_names_part'),
    match.metric.additive &&
      kind !== 'income' &&
      says(lines.at(-1)!, 'annual_ratio') &&
      doubt('unconfirmed', 'often_annualised'),
    isAboutShares && says(lines.at(-1)!, 'other_share_class') && doubt('excluded', 'other_share_class'),
    isQualifier && row.firstUnderHeading && doubt('excluded', 'heading_of_look_alike'),
  );
}

/** The unit that a sub-heading or title such as "Per share, SEK" gives to the rows under it. */
function inheritedUnit(own: Unit, above: Label, isCalculation: boolean, context: ReportContext): Unit {
  const { unit } = above;
  if (!unit.perShare || own.scale || (own.dimension && own.dimension !== 'money')) return own;
  // "Earnings per share" over its own calculation says nothing about the unit of the rows.
  const namesMetric =
    (isCalculation && above.cued.some(({ metric }) => metric.unit === 'money_per_share')) ||
    isExact(matchLabel(context.lexicon, above, { unit }));
  return namesMetric ? own : { ...own, perShare: true, currency: own.currency ?? unit.currency };
}

/** The ways to read a row's label, most specific first. */
function readings(index: number, table: Table, context: ReportContext): { text: string; from?: string }[] {
  const row = table.rows[index]!;
  const { read, harmless } = context.lexicon;
  const saysNothing = (text: string) =>
    [withoutDitto(text), without(withoutDitto(text), 'diluted')].some((own) =>
      read(own).words.every((word) => harmless.has(word)),
    );
  const heading = row.heading.split('\n').at(-1)!;
  const underHeading = heading && row.label ? [{ text: `${heading} ${row.label}`, from: heading }] : [];
  // A bare "Number" under the properties' value counts the properties.
  const above = table.rows[index - 1]?.label ?? '';
  if (isOnly(splitUnit(row.label).rest, 'number_of') && says(above, 'properties') && says(above, 'value'))
    return [{ text: `${phrasesOf('number_of')[0]} ${phrasesOf('the_properties')[0]}`, from: above }];
  if (!saysNothing(row.label)) return [...(row.firstUnderHeading ? underHeading : []), { text: row.label }];
  if (!read(row.label).unit.perShare) return underHeading;
  const parent = row.firstUnderHeading
    ? heading
    : table.rows.slice(0, index).findLast((other) => !saysNothing(other.label))?.label;
  return parent ? [{ text: `${splitUnit(parent).rest.trim()} ${withoutDitto(row.label)}`, from: parent }] : [];
}

/** A quick test that spares most rows a full reading. */
export function mayNameMetric(index: number, table: Table, context: ReportContext): boolean {
  return readings(index, table, context).some(
    ({ text }) => rulesFor(context.lexicon, context.lexicon.read(text), context.terms).length > 0,
  );
}

/** Reads a row's label. `cellUnit` is what its cells add: a "%" or an "x". */
export function meaningOfRow(
  index: number,
  table: Table,
  { page, profile, cellUnit }: { page: PageLayout; profile: TableProfile; cellUnit: Unit },
  context: ReportContext,
): RowMeaning | undefined {
  const row = table.rows[index]!;
  const { read } = context.lexicon;
  const [heading, title] = [
    read(row.heading.replaceAll('\n', ' ')),
    read([nearestTitle(table), table.corner].map(withoutExceptions).join(' ')),
  ];
  const around: Omit<LabelContext, 'unit'> = {
    heading: heading.words,
    title: profile.kind === 'other' ? title.words : [],
    isUnderPerShare: (row.heading ? heading : title).unit.perShare,
    inCapacity: profile.kind === 'capacity',
    inBalanceSheet: profile.kind === 'balance',
    subtotal:
      profile.kind === 'balance' && !says(row.label, 'total')
        ? read(table.rows.slice(index).find(({ label }) => says(label, 'total'))?.label ?? '').words
        : [],
    // A whole income statement with no realised change has all of the change in its unrealised row.
    forgiven:
      isWholeIncomeStatement(table, profile, page) && !context.hasRealisedChanges
        ? phrasesOf('unrealised').flatMap((phrase) => wordsOf(phrase).map(stem))
        : [],
    ignored: context.ownName,
    terms: context.terms,
  };
  const isCalculation = says(row.heading || table.title, 'calculation');
  const found = readings(index, table, context).map(({ text, from }) => {
    const label = read(text);
    const unit = inheritedUnit({ ...label.unit, ...cellUnit }, row.heading ? heading : title, isCalculation, context);
    return { from, label, unit, match: matchLabel(context.lexicon, label, { ...around, unit }) };
  });
  // A heading joined to the label counts only if it completes the label, as the first line of a wrapped one does.
  const own = found.at(-1);
  const joined = found.length > 1 ? found[0] : undefined;
  const completes = isExact(joined?.match) && !isExact(own?.match);
  const best = completes ? joined : own;
  if (!best?.match) return undefined;

  const footnote = footnoteOf(row, table, page);
  const isPartial =
    says(`${row.heading} ${table.corner}`, 'continuing') ||
    (best.match.metric.unit === 'money' && says(footnote, 'parent'));
  return {
    ...best,
    match: { ...best.match, rank: best.match.rank + (isPartial ? 1 : 0) },
    heading: row.heading,
    text: !best.from ? row.label : `${best.from} › ${row.label}`,
    doubt: gravest(
      headingDoubt(row, best.match, profile, context),
      says(footnote.replace(/^\S+ /, ''), 'pro_forma') && doubt('unconfirmed', 'pro_forma'),
    ),
    isToDate: Boolean(best.label.period.toDate ?? heading.period.toDate),
    isRolling: Boolean(best.label.period.rolling ?? heading.period.rolling) || says(footnote, 'rolling'),
  };
}
