import type { Catalogue } from '../catalogue.js';
import { type Company, distinctiveName, findCompany, nameKey, namesOf } from '../companies.js';
import { pageText } from '../layout/page-text.js';
import type { DocumentLayout, Table } from '../layout/types.js';
import { commonest, memoize } from '../lists.js';
import { type DecimalMark, decimalMarkOf } from '../numbers.js';
import type { ReportPeriod } from '../periods.js';
import { fold, stem, wordsOf } from '../text.js';
import { type Unit, unitOf } from '../units.js';
import { associatesIn } from './identity/associates.js';
import { publicCompaniesIn } from './identity/identify-company.js';
import { matchLabel } from './labels/labels.js';
import { type Label, type Lexicon, lexiconOf } from './labels/lexicon.js';
import type { ReportIdentity, Term } from './types.js';

/** What is known about the whole report while one page of it is read. */
export interface ReportContext {
  lexicon: Lexicon;
  identity: ReportIdentity;
  period: ReportPeriod;
  decimalMark: DecimalMark;
  /** The money unit that nearly all its tables use. */
  usualUnit?: Unit;
  terms: Map<string, Label & Term>;
  ownName: Set<string>;
  sentenceWords: Set<string>;
  namesOtherCompany: (text: string) => boolean;
  isPropertyReport: boolean;
  hasMinorities: boolean;
  hasOtherShareClasses: boolean;
  hasTreasuryShares: boolean;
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

const PROPERTY_NAME = /fastighet|propert|real estate|bost[aä]d/i;
const PROPERTY_WORDS =
  /hyresintakt|forvaltningsfastigheter|forvaltningsresultat|drifts?(?:netto|overskott)|fastighetsvarde|belaningsgrad|uthyr|hyresvarde|rental (?:income|value)|investment propert|property (?:management|value|portfolio)|value of properties|net operating income|loan-to-value|lettable|leasable|occupancy|\bepra\b/g;
const REALISED =
  /\brealis|\brealiz|reavinst|capital gain|(?:resultat|vinst|profit|gain|result).*(?:forsaljning|avyttr|salda|\bsales?\b|dispos|divest|\bsold)|forsaljningsresultat/;

/** The money unit that a table's head names. */
export function moneyUnitOf(table: Table): Unit | undefined {
  const units = [table.corner, ...table.title.split('\n').reverse()].map(unitOf);
  return units.find((unit) => unit.dimension === 'money' && !unit.perShare);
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
    .map((name) => ` ${nameKey(name)} `);
  const namesOtherCompany = memoize((heading) => {
    const words = ` ${wordsOf(heading).join(' ')} `;
    return otherNames.some((name) => words.includes(name) || words.includes(`${name.trimEnd()}s `));
  });
  const rows = tables.filter((table) => !table.headings.some(namesOtherCompany)).flatMap((table) => table.rows);
  const filled = rows.filter((row) => row.cells.some((cell) => /[1-9]/.test(cell?.text ?? '')));
  const hasRow = (pattern: RegExp) => filled.some((row) => pattern.test(fold(row.label)));

  return {
    lexicon,
    identity,
    period: identity.period,
    decimalMark:
      decimalMarkOf(texts.flatMap((page) => page.split(/\n|\| /))) ?? (identity.language === 'sv' ? ',' : '.'),
    usualUnit: usualUnitOf(tables),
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
      PROPERTY_NAME.test(identity.company ?? '') ||
      (text.match(PROPERTY_WORDS)?.length ?? 0) >= Math.max(1, Math.floor(layout.pages.length * 0.6)),
    hasMinorities: hasRow(/utan bestammande|non-? ?controlling|minorit|hybrid/),
    hasOtherShareClasses: hasRow(/preferensakti|preference share|class d\b|serie d\b|\bd-akti|stamaktier? d\b/),
    hasHybridsAndPreference: hasRow(/hybrid/) && hasRow(/preferens|preference|preferred/),
    hasRealisedChanges: filled.some(
      ({ heading, label }) =>
        REALISED.test(fold(`${heading} ${label}`)) && !/derivat|finansiell|financial/i.test(label),
    ),
    hasTreasuryShares:
      /(?<!inga |no )(?:egna (?:b-)?aktier|aterkopta aktier|eget forvar|treasury shares|own shares|repurchased shares)/.test(
        text,
      ),
  };
}
