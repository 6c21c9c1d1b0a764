// A row that lacks a sure number for one of its table's periods still shows that the report has a better figure than others.
import { groupBy, unique } from '../../lists.js';
import { type Candidate, KEY_FIGURES_WEIGHT, STATEMENT_WEIGHT } from '../types.js';
import { isInTrustedTable, mayWin, nearlySame, slotOf } from './contest.js';

interface MissingCell {
  slot: string;
  /** Another cell of its row. */
  neighbour: Candidate;
  /** What is printed there, if it can be read at all. */
  unsure: Candidate[];
}

function missingCellsIn(table: Candidate[]): MissingCell[] {
  return [...groupBy(table, ({ row }) => row).values()].flatMap((row) => {
    const neighbour = row.find(mayWin);
    if (!neighbour) return [];
    return unique(table.map(({ basis, end }) => slotOf({ metric: neighbour.metric, basis, end })))
      .map((slot) => ({ slot, neighbour, unsure: row.filter((one) => slotOf(one) === slot) }))
      .filter(({ unsure }) => unsure.every(({ standing }) => standing !== 'firm'));
  });
}

function standsIn(one: Candidate, { neighbour, unsure }: MissingCell): boolean {
  const isInNote = one.form === 'table' && one.weight < KEY_FIGURES_WEIGHT;
  const isLesser = one.rank > neighbour.rank || (isInNote && neighbour.weight >= STATEMENT_WEIGHT);
  return isLesser && one.currency === neighbour.currency && !unsure.some((other) => nearlySame(one, other));
}

/** The variants, and the figures in notes, that would take the place of a number which a better row lacks. */
export function standInsAmong(candidates: Candidate[]): Candidate[] {
  const usable = candidates.filter((one) => isInTrustedTable(one) && (mayWin(one) || one.standing === 'unconfirmed'));
  const tables = [...groupBy(usable, ({ source }) => source).values()];
  const missing = groupBy(tables.flatMap(missingCellsIn), ({ slot }) => slot);
  return candidates.filter((one) => mayWin(one) && missing.get(slotOf(one))?.some((cell) => standsIn(one, cell)));
}

const UNKNOWN_WORDS = ['label_has_unknown_word', 'label_has_unknown_words'];

/** The figures in notes that differ from the statement's own row, where only that row's wording is in doubt. */
export function rivalsOfDoubtedRows(candidates: Candidate[]): Candidate[] {
  const withRoles = candidates.filter(({ metric }) => metric.role || metric.traits.includes('tells_owner'));
  return [...groupBy(withRoles, slotOf).values()].flatMap((slot) => {
    const rows = slot.filter(({ weight }) => weight >= STATEMENT_WEIGHT);
    const doubted = rows.filter(({ reason, rank }) => rank <= 0 && UNKNOWN_WORDS.includes(reason.code));
    if (doubted.length === 0 || rows.some(mayWin)) return [];
    // A figure that is larger than every such row may be the whole that they are parts of.
    const isLess = (one: Candidate, row: Candidate) => Math.abs(one.value) < Math.abs(row.value);
    return slot.filter(
      (one) =>
        mayWin(one) &&
        one.weight < KEY_FIGURES_WEIGHT &&
        !doubted.some((row) => nearlySame(one, row)) &&
        doubted.some((row) => isLess(one, row)),
    );
  });
}
