import { scopeUnder } from './labels/scope.js';
import type { ListName } from '../language/list-names.js';
import { findAllIn, says } from '../language/word-lists.js';
import { unitOfReport } from './statements/report-unit.js';
import type { Catalogue, Metric } from '../catalogue.js';
import { type Company, distinctiveName, findCompany, nameKey, namesOf } from '../companies.js';
import { pageText } from '../layout/page-text.js';
import type { DocumentLayout, Table } from '../layout/types.js';
import { commonest, memoize } from '../lists.js';
import { type DecimalMark, decimalMarkOf } from '../language/numbers.js';
import type { ReportPeriod } from '../periods.js';
import { escapeRegExp, fold, stem, wordsOf } from '../text.js';
import type { Unit } from '../language/units.js';
import { kronaOf } from './currency.js';
import { associatesIn } from './identity/associates.js';
import { publicCompaniesIn } from './identity/printed-names.js';
import { definitionTest } from './labels/definitions.js';
import { matchLabel } from './labels/labels.js';
import { type Label, type Lexicon, lexiconOf } from './labels/lexicon.js';
import { moneyUnitOf } from './tables/stated-units.js';
import type { Doubt, ReportIdentity, Term } from './types.js';

/** What is known about the whole report while one page of it is read. */
export interface ReportContext {
  lexicon: Lexicon;
  identity: ReportIdentity;
  period: ReportPeriod;
  decimalMark: DecimalMark;
  /** The money unit that nearly all its tables use. */
  usualUnit?: Unit;
  /** The unit that a sentence gives to all its amounts. */
  statedUnit?: Unit;
  /** The currency of an amount that is printed with this unit. */
  currencyIn: (unit: Unit) => string;
  /** The doubt that the report's own definition of a label casts on the metric that it seems to name. */
  definitionDoubt: (metric: Metric, label: string) => Doubt | undefined;
  /** Some table is headed as the group's, so one that looks like a parent's is not the only one. */
  hasGroup: boolean;
  saysNoGroup: boolean;
  terms: Map<string, Label & Term>;
  ownName: Set<string>;
  sentenceWords: Set<string>;
  namesOtherCompany: (text: string) => boolean;
  /** The pages that are another company's. They are known once the statements are found. */
  appendedPages?: Set<number>;
  isPropertyReport: boolean;
  hasMinorities: boolean;
  hasOtherShareClasses: boolean;
  hasTreasuryShares: boolean;
  /** It prints how many shares it holds itself. */
  countsTreasuryShares: boolean;
  /** The shares that it holds are of a class of their own. */
  holdsOnlyOtherClass: boolean;
  hasHybridsAndPreference: boolean;
  hasRealisedChanges: boolean;
}

export interface ReaderInput {
  layout: DocumentLayout;
  identity: ReportIdentity & { period: ReportPeriod };
  catalogue: Catalogue;
  companies: Company[];
  /** The company's own label for a metric, by metric key. */
  terms?: Record<string, Term>;
}

function usualUnitOf(tables: Table[]): Unit | undefined {
  const named = tables
    .flatMap((table) => moneyUnitOf(table) ?? [])
    .map(({ scale, currency }) => JSON.stringify({ scale, currency }));
  const usual = commonest(named);
  const isUsual = named.length >= 2 && named.filter((unit) => unit === usual).length >= named.length * 0.8;
  return usual && isUsual ? (JSON.parse(usual) as Unit) : undefined;
}

/** A glossary label that the seeds know already keeps the standing they give it: a net LTV stays a variant. */
function isNews({ label, origin }: Term, lexicon: Lexicon): boolean {
  const read = lexicon.read(label);
  return (
    origin === 'analyst' ||
    [true, false].every(
      (perShare) => matchLabel(lexicon, read, { unit: { ...read.unit, perShare } })?.standing !== 'firm',
    )
  );
}

/** Gathers what holds for the whole report. */
export function contextOf({ layout, identity, catalogue, companies, terms = {} }: ReaderInput): ReportContext {
  const lexicon = lexiconOf(catalogue);
  const tables = layout.pages.flatMap((page) => page.tables);
  const texts = layout.pages.map(pageText);
  const text = fold(texts.join('\n'));
  const own = identity.company ? findCompany(companies, identity.company) : undefined;
  const ownNames = own ? namesOf(own) : [identity.company ?? ''];
  const ownWords = ownNames.flatMap((name) => wordsOf(distinctiveName(name)));
  const ownName = new Set(
    ownWords.flatMap((word) => [stem(word), stem(`${word}s`)]).filter((word) => !lexicon.heads.has(word)),
  );
  const otherNames = companies
    .filter((company) => company !== own && company.listed)
    .flatMap(namesOf)
    .concat(identity.company ? publicCompaniesIn(texts.filter((page) => page.includes('(publ)')).join('\n')) : [])
    .concat(identity.company ? associatesIn(layout).filter(distinctiveName) : [])
    .filter((name) => !wordsOf(distinctiveName(name)).some((word) => ownWords.includes(word)))
    .map(nameKey);
  const otherName = new RegExp(` (?:${otherNames.map(escapeRegExp).join('|') || '(?!)'})s? `);
  const namesOtherCompany = memoize((heading) => otherName.test(` ${wordsOf(heading).join(' ')} `));
  const rows = tables
    .filter(
      (table) =>
        scopeUnder(table.headings, namesOtherCompany) !== 'associate' &&
        !table.columns.some(({ header }) => namesOtherCompany(header)),
    )
    .flatMap((table) => table.rows);
  const filled = rows.filter((row) => row.cells.some((cell) => /[1-9]/.test(cell?.text ?? '')));
  const hasRow = (list: ListName) => filled.some((row) => says(row.label, list));
  const heads = tables.map((table) =>
    [table.corner, ...table.headings, ...table.columns.map(({ header }) => header)].join(' '),
  );
  const hasGroup = heads.some((head) => says(head, 'group') && !says(head, 'parent_rows'));
  const krona = kronaOf(texts.join('\n'), identity.currency);
  const statedUnit = unitOfReport(layout);
  const aboutShares = [
    ...layout.pages.flatMap((page) => page.blocks.flatMap((block) => block.text.split('. '))),
    ...filled.map((row) => [row.label, ...row.cells.map((cell) => cell?.text)].join(' | ')),
  ];
  const treasury = aboutShares.filter(
    (line) => says(line, 'treasury_shares') && says(line, 'the_share') && !says(line, 'no_treasury_shares'),
  );

  return {
    lexicon,
    identity,
    period: identity.period,
    decimalMark:
      decimalMarkOf(texts.flatMap((page) => page.split(/\n|\| /))) ?? (identity.language === 'sv' ? ',' : '.'),
    usualUnit: usualUnitOf(tables) ?? statedUnit,
    statedUnit,
    currencyIn: ({ currency }) => (currency === 'SEK' ? krona : (currency ?? identity.currency)),
    definitionDoubt: definitionTest(layout, lexicon),
    hasGroup,
    saysNoGroup: !hasGroup && says(text, 'no_group'),
    terms: new Map(
      Object.entries(terms)
        .filter(([, term]) => isNews(term, lexicon))
        .map(([key, term]) => [key, { ...lexicon.read(term.label), ...term }]),
    ),
    ownName,
    sentenceWords: new Set([...lexicon.sentenceWords, ...ownName]),
    namesOtherCompany,
    isPropertyReport:
      Boolean(own?.listed) ||
      says(identity.company ?? '', 'property_company_name') ||
      findAllIn(text, 'property_sector').length >= Math.max(1, Math.floor(layout.pages.length * 0.6)),
    hasMinorities: hasRow('minorities') || hasRow('hybrid_capital'),
    hasOtherShareClasses: hasRow('other_share_class'),
    hasHybridsAndPreference: hasRow('hybrid_capital') && hasRow('preference_capital'),
    hasRealisedChanges: filled.some(
      ({ heading, label }) =>
        says(`${heading} ${label}`, 'realised') && !says(label, 'derivatives') && !says(label, 'financial'),
    ),
    holdsOnlyOtherClass:
      treasury.some((line) => says(line, 'treasury_class')) &&
      !treasury.some((line) => says(line, 'ordinary_treasury')),
    hasTreasuryShares: treasury.length > 0,
    countsTreasuryShares: treasury.some((line) => /\d\d[ ,.]\d{3}(?!\d)/.test(line) && !says(line, 'authorisation')),
  };
}
