import type { PageLayout, Table } from '../../layout/types.js';
import { type DecimalMark, decimalMarkOf } from '../../numbers.js';
import { fold, spacesOptional, stem } from '../../text.js';
import { isOnlyUnit, type Unit, unitOf } from '../../units.js';
import { moneyUnitOf, type ReportContext } from '../context.js';
import { type Scope, scopeUnder } from '../labels/scope.js';
import { type Doubt, doubt, STATEMENT_WEIGHT } from '../types.js';

/** What kind of table this is, and whose. */
export interface TableProfile {
  kind: 'income' | 'balance' | 'key_figures' | 'cash_flow' | 'other';
  weight: number;
  scope?: Scope;
  doubt?: Doubt;
  /** Its corner, and its title or else the nearest heading. Nothing casts doubt on a primary statement. */
  sections: string[];
  moneyUnit?: Unit;
  decimalMark: DecimalMark;
  /** In a balance sheet, the index of the first row below the assets. */
  liabilitiesFrom: number;
}

const INCOME = spacesOptional(
  /resultatrakning|totalresultat|rapport over resultat|income statement|statements? of (?:\w+ )?(?:income|profit)|profit (?:and|or) loss/,
);
const BALANCE = spacesOptional(/balansrakning|finansiell\w* stallning|balance sheet|financial position/);
const KEY_FIGURES = spacesOptional(
  /nyckeltal|sammandrag|korthet|oversikt|sammanfattning|key (?:\w+ )?(?:figures|ratios|data|metrics|indicators)|in brief|summary|overview|highlights/,
);
const CASH_FLOW = /kassaflode|cash ?flow/;
const CALCULATION = /alternativ|avstamning|reconciliation|berakning|calculation|harledning/;
const TOTAL_ASSETS = /^(?:summa|totala?|totalt) (?:tillgangar|assets)/;
const CLAIMS =
  /^(?:summa|totalt?) (?:(?:shareholders' )?(?:eget kapital|equity) (?:och|and|&) (?:skulder|liabilities)|liabilities and (?:shareholders' )?equity|skulder och eget)/;
const PARENT_ROWS =
  /(?:andelar|aktier)(?: och andelar)? i (?:koncern|dotter)|bokslutsdisposition|obeskattade reserver|koncernbidrag|(?:fordringar|skulder),? (?:(?:hos|pa|till) )?(?:koncern[bf]|dotter)|(?:shares|participations|investments) in (?:group compan|subsidiar)|appropriations|untaxed reserves|group contribution|(?:receivables from|liabilities to) (?:group compan|subsidiar)/;
const ASSOCIATE_ROWS =
  /^(?:\S+s )?(?:agarandel|kapitalandel|(?:participating interest|ownership(?: share)?|share of (?:the )?capital), %)/;
const UNIT_NOTE = /\b(?:belopp|amounts?|figures|varden)\b.{0,24}\b(?:i|in)\b/;

function kindOf(title: string, labels: string[]): TableProfile['kind'] {
  if (CASH_FLOW.test(title)) return 'cash_flow';
  if (BALANCE.test(title) || labels.some((label) => CLAIMS.test(label))) return 'balance';
  if (INCOME.test(title)) return 'income';
  const hasSections = labels.some((label) =>
    /^(?:summa|total) (?:anlaggningst|omsattningst|(?:non-)?current assets|fixed assets)/.test(label),
  );
  if (hasSections) return 'balance';
  return KEY_FIGURES.test(title) && !/vardering|valuation/.test(title) ? 'key_figures' : 'other';
}

function unitOfPage(table: Table, page: PageLayout): Unit | undefined {
  const notes = page.blocks.map(({ text }) => text).filter((text) => text.length < 120 && UNIT_NOTE.test(fold(text)));
  const units = [...table.headings.filter(isOnlyUnit), ...notes].map(unitOf);
  return units.find((unit) => unit.dimension === 'money' && !unit.perShare);
}

function scopeOfTable(table: Table, labels: string[], context: ReportContext): Scope | undefined {
  const own = [table.corner, ...table.title.split('\n').reverse()];
  const ignored: Scope[] = ['definitions'];
  // A heading about deals or targets further up the page does not claim a table with a title of its own.
  const scope =
    scopeUnder(own, context.namesOtherCompany, ignored) ??
    scopeUnder([...own, ...table.headings], context.namesOtherCompany, [...ignored, 'part', 'target']);
  if (scope) return scope;
  const namesGroup = /koncern|\bgroup\b|consolidated/.test(
    fold([...own, ...table.columns.map(({ header }) => header)].join(' ')),
  );
  if (!namesGroup && labels.some((label) => PARENT_ROWS.test(label))) return 'parent';
  return labels.some((label) => ASSOCIATE_ROWS.test(label)) ? 'associate' : undefined;
}

/** A row for the company's own share is how a table about a partly owned company ends. */
function ownShareDoubt(labels: string[], { ownName }: ReportContext): Doubt | undefined {
  const hasOwnShare = labels.some((label) =>
    ownName.has(stem(/(\w+)(?:'s?|:s)? (?:andel|share of|share,|share$)/.exec(label)?.[1] ?? '')),
  );
  return hasOwnShare ? doubt('contextual', 'its table may be about a partly owned company') : undefined;
}

/** Reads a table's title, headings and telling rows. */
export function profileOf(table: Table, page: PageLayout, context: ReportContext): TableProfile {
  const labels = table.rows.map((row) => fold(row.label).replace(/^s:a /, 'summa '));
  const title = fold(`${table.title || (table.headings[0] ?? '')} ${table.corner}`);
  const kind = kindOf(title, labels);
  const isCalculation = CALCULATION.test(fold([title, ...table.headings].join(' ')));
  const weights = { income: STATEMENT_WEIGHT, balance: STATEMENT_WEIGHT, key_figures: 4, cash_flow: 3, other: 3 };
  const assetsEnd = labels.findIndex((label) => TOTAL_ASSETS.test(label));
  const hasClaims = labels.some((label) => /eget kapital|equity|skulder|liabilities/.test(label));
  return {
    kind,
    weight: isCalculation ? 2.8 : weights[kind],
    scope: scopeOfTable(table, labels, context),
    sections:
      kind === 'income' || kind === 'balance'
        ? []
        : [table.corner, table.title.split('\n').at(-1) || (table.headings[0] ?? '')],
    doubt: ownShareDoubt(labels, context),
    moneyUnit: moneyUnitOf(table) ?? unitOfPage(table, page),
    decimalMark:
      decimalMarkOf(table.rows.flatMap((row) => row.cells.map((cell) => cell?.text ?? ''))) ?? context.decimalMark,
    liabilitiesFrom: assetsEnd >= 0 ? assetsEnd + 1 : hasClaims ? 0 : labels.length,
  };
}
