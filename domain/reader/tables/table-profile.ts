import { nearestTitle, titlesNearestFirst } from '../../layout/tables/titles.js';
import { commonest, concatMap, oncePer } from '../../lists.js';
import type { ListName } from '../../language/list-names.js';
import { findIn, isOnly, says, without } from '../../language/word-lists.js';
import { extentOf, overlap } from '../../layout/geometry.js';
import type { Block, PageLayout, Table } from '../../layout/types.js';
import { type DecimalMark, decimalMarkOf, isAmbiguous } from '../../language/numbers.js';
import { fold, stem, wordsOf } from '../../text.js';
import { isOnlyUnit, type Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { type Scope, scopeOfHeading, scopeUnder } from '../labels/scope.js';
import { type Doubt, doubt, KEY_FIGURES_WEIGHT, STATEMENT_WEIGHT } from '../types.js';
import { holdsOutcomes } from './outcomes.js';
import { moneyUnitOf, statedUnitIn } from './stated-units.js';

/** What kind of table this is, and whose. */
export interface TableProfile {
  kind: 'income' | 'balance' | 'key_figures' | 'cash_flow' | 'capacity' | 'other';
  weight: number;
  /** Whose its title and headings say it is. */
  namedScope?: Scope | 'group';
  scope?: Scope;
  doubt?: Doubt;
  /** Its corner, and its title or else the nearest heading. Nothing casts doubt on a primary statement. */
  sections: string[];
  moneyUnit?: Unit;
  decimalMark: DecimalMark;
  /** In a balance sheet, the index of the first row below the assets. */
  liabilitiesFrom: number;
}

function kindOf(title: string, labels: string[]): TableProfile['kind'] {
  const has = (list: ListName) => labels.some((label) => says(label, list));
  if (says(title, 'cash_flow')) return 'cash_flow';
  // Five years of results and balances in one table are neither statement.
  const isMixed = has('assets_total') && says(labels[0] ?? '', 'revenue');
  if (isMixed) return 'key_figures';
  if (
    says(title, 'balance_sheet') ||
    labels.some((label) => says(label, 'total') && says(label, 'equity_and_liabilities'))
  )
    return 'balance';
  if (says(title, 'income_statement')) return 'income';
  if (has('asset_sections')) return 'balance';
  return says(title, 'key_figures') && !says(title, 'valuation') ? 'key_figures' : 'other';
}

const MAX_NOTE_LETTERS = 120;
const NOTE_REACH_POINTS = 20;
const LEAD_IN_REACH_POINTS = 45;
const BRACKETS_AT_END = /\(([^()]*)\):?$/;

function unitOfPage(table: Table, page: PageLayout): Unit | undefined {
  const isAbove = ({ box }: Block) => box[3] < table.box[1] + NOTE_REACH_POINTS;
  const isNote = (block: Block) =>
    block.text.length < MAX_NOTE_LETTERS &&
    (says(block.text, 'unit_note') ||
      (isAbove(block) && Math.abs(block.box[0] - table.box[0]) < NOTE_REACH_POINTS && isOnlyUnit(block.text)));
  // The text that leads in to a table may end with its unit in brackets.
  const leadsIn = (block: Block) =>
    isAbove(block) &&
    table.box[1] - block.box[3] < LEAD_IN_REACH_POINTS &&
    overlap(extentOf(block.box), extentOf(table.box)) > 0;
  const inBrackets = page.blocks.filter(leadsIn).map(({ text }) => BRACKETS_AT_END.exec(text)?.[1] ?? '');
  const notes = [
    ...inBrackets.filter((text) => !/[1-9]/.test(text)),
    ...table.headings.filter(isOnlyUnit),
    ...page.blocks.filter(isNote).map(({ text }) => text),
  ];
  return notes.map(statedUnitIn).find(Boolean);
}

/** A head that names only a currency takes the scale that a note gives in no other. */
function unitOfAmounts(table: Table, page: PageLayout): Unit | undefined {
  const own = moneyUnitOf(table);
  if (own?.scale) return own;
  const noted = unitOfPage(table, page);
  return own && noted && !noted.currency ? { ...own, scale: noted.scale } : (own ?? noted);
}

/** The scope that a table's title and headings name. */
function namedScopeOf(table: Table, context: ReportContext): TableProfile['namedScope'] {
  const withoutOutlook = (text: string) =>
    says(text, 'outlook_heading') && holdsOutcomes(table, context.period) ? without(text, 'outlook_heading') : text;
  const own = [table.corner, ...titlesNearestFirst(table)].map(withoutOutlook);
  const all = [...own, ...table.headings.map(withoutOutlook)];
  const ignored: Scope[] = ['definitions'];
  // A heading about deals or targets further up the page does not claim a table with a title of its own.
  const scope =
    scopeUnder(own, context.namesOtherCompany, ignored) ??
    scopeUnder(all, context.namesOtherCompany, [...ignored, 'part', 'target']);
  if (scope === 'parent' && context.saysNoGroup) return undefined;
  return scope ?? (all.some((text) => scopeOfHeading(text) === 'group') ? 'group' : undefined);
}

function scopeByRows(table: Table, labels: string[], context: ReportContext): Scope | undefined {
  const namesGroup = says([table.corner, table.title, ...table.columns.map(({ header }) => header)].join(' '), 'group');
  if (!namesGroup && !context.saysNoGroup && labels.some((label) => says(label, 'parent_rows'))) return 'parent';
  const hasStake = labels.some((label) => says(label, 'stake') && (label.includes('%') || says(label, 'own_stake')));
  return hasStake ? 'associate' : undefined;
}

/** A row for the company's own share is how a table about a partly owned company ends. */
function ownShareDoubt(labels: string[], { ownName }: ReportContext): Doubt | undefined {
  const hasOwnShare = labels.some((label) => {
    const owner = wordsOf(label.slice(0, findIn(label, 'share_of')?.index ?? 0).replace(/['’:]s? $/, '')).at(-1);
    return owner !== undefined && ownName.has(stem(owner));
  });
  return hasOwnShare ? doubt('contextual', 'table_of_associate') : undefined;
}

/** Notes such as "17,19" are no decimals, and no table of amounts has three decimals in most of its cells. */
function decimalMarkOfTable({ rows, columns }: Table): DecimalMark | undefined {
  const isNotes = columns.map(({ header }) => isOnly(header, 'note'));
  const texts = concatMap(rows, ({ cells }) =>
    concatMap(cells, (cell, at) => (cell && !isNotes[at] ? [cell.text] : [])),
  );
  const grouped = texts.map((text) => text.replace(/[()]/g, '')).filter(isAmbiguous);
  const hasShortWholes = texts.some((text) => /^\D*\d{3}\D*$/.test(text));
  if (grouped.length < Math.max(4, texts.length / 2) && !(grouped.length >= 4 && hasShortWholes))
    return decimalMarkOf(texts);
  return commonest(grouped.map((text) => (text.includes(',') ? '.' : ',')));
}

function readProfile(table: Table, page: PageLayout, context: ReportContext): TableProfile {
  const labels = table.rows.map((row) => fold(row.label));
  const title = `${table.title || (table.headings[0] ?? '')} ${table.corner}`;
  // A table with no title is what its first sub-heading says.
  const opening = title.trim() ? '' : (table.rows[0]?.heading ?? '');
  const kind = kindOf(says(opening, 'key_figures') ? opening : title, labels);
  const namedScope = namedScopeOf(table, context);
  const isCalculation = says([title, ...table.headings].join(' '), 'calculation');
  const weights = {
    income: STATEMENT_WEIGHT,
    balance: STATEMENT_WEIGHT,
    key_figures: KEY_FIGURES_WEIGHT,
    cash_flow: 3,
    capacity: 3,
    other: 3,
  };
  const assetsEnd = labels.findIndex((label) => says(label, 'assets_total'));
  // A calculation with no title is named by the row that it leads to.
  const workedOut = kind === 'other' ? labels.slice(-1).filter((label) => says(label, 'epra_portfolio_heading')) : [];
  const hasClaims = labels.some((label) => says(label, 'equity') || says(label, 'liabilities'));
  return {
    kind,
    weight: isCalculation ? 2.8 : weights[kind],
    namedScope,
    scope: namedScope && namedScope !== 'group' ? namedScope : scopeByRows(table, labels, context),
    sections:
      kind === 'income' || kind === 'balance'
        ? []
        : [table.corner, nearestTitle(table) || (table.headings[0] ?? ''), ...workedOut],
    doubt: ownShareDoubt(labels, context),
    moneyUnit: unitOfAmounts(table, page),
    decimalMark: decimalMarkOfTable(table) ?? context.decimalMark,
    liabilitiesFrom: assetsEnd >= 0 ? assetsEnd + 1 : hasClaims ? 0 : labels.length,
  };
}

const profiles = oncePer<ReportContext, Map<Table, TableProfile>>(() => new Map());

/** Reads a table's title, headings and telling rows, once for each report. */
export function profileOf(table: Table, page: PageLayout, context: ReportContext): TableProfile {
  const known = profiles(context);
  if (!known.has(table)) known.set(table, readProfile(table, page, context));
  return known.get(table)!;
}
