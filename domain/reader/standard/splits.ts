// Where the income statement has only a total, its two parts may come from a note or a sentence, if they add up to it.
import type { Metric } from '../../catalogue.js';
import type { Span } from '../../language/period-phrases.js';
import { findAllIn, says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy, sum } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { candidatesOf } from '../judge/values.js';
import { scopeOfSentence, scopeUnder } from '../labels/scope.js';
import { type Paragraph, paragraphsOf, sentencesOf } from '../prose/paragraphs.js';
import { placeOf, WEIGHT } from '../prose/prose.js';
import { quantitiesIn } from '../prose/quantities.js';
import type { Statement } from '../statements/statements.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Candidate } from '../types.js';
import { candidatesOfCell, matchOf, mayHoldLines, withUnitProved } from './cells.js';
import { effectOf, taxRowsAfter } from './line-rows.js';

type Total = Pick<Candidate, 'value' | 'step' | 'currency' | 'end' | 'months'>;

/** The metrics that a total is split into, and what the statement prints for it. */
interface Split {
  parts: Metric[];
  totals: Total[];
}

const spanOf = ({ end, months }: Total): Span => ({ end, months });

/** The statement's only row of tax, with the sign of its effect. `carrier` is any metric of its unit. */
function loneTaxOf({ tree, roles, parts }: Statement, carrier: Metric): Candidate[] {
  const beforeTax = [...roles.lines].find(([{ rows }]) => rows?.among === 'before_tax')?.[1][0];
  const [row, ...others] = beforeTax === undefined ? [] : taxRowsAfter(tree, beforeTax);
  const part = parts.findLast(({ offset }) => offset <= row!);
  if (row === undefined || !part || others.length) return [];
  const cell = { metric: carrier, reading: part.reading, row: row - part.offset, sign: effectOf(tree, row) };
  return part.columns.flatMap((column) => candidatesOfCell({ ...cell, column }));
}

function splitsOf(statements: Statement[], found: Candidate[], { lexicon }: ReportContext): Split[] {
  const income = statements.filter(({ kind }) => kind === 'income');
  const metrics = lexicon.rules.map(({ metric }) => metric).filter(({ split }) => split);
  return [...groupBy(metrics, ({ split }) => split!.of)].flatMap(([whole, parts]) => {
    if (income.some(({ roles }) => parts.some((part) => roles.lines.has(part)))) return [];
    const printed =
      whole === 'tax'
        ? income.flatMap((statement) => loneTaxOf(statement, parts[0]!))
        : found.filter(({ metric, inStatement }) => inStatement && metric.role === whole);
    const totals = printed.filter(({ standing, value }) => standing === 'firm' && value !== 0);
    return totals.length ? { parts, totals } : [];
  });
}

/** The parts, if they add up to the total as they are printed or with all their signs turned. */
function addingUp(total: Total, readWith: (sign: number) => Candidate[][]): Candidate[] {
  const fitting = [1, -1].map(readWith).find((parts) => {
    const firsts = parts.flatMap((own) => own.slice(0, 1));
    if (firsts.length < parts.length || firsts.some(({ currency }) => currency !== total.currency)) return false;
    const slack = Math.max(total.step, ...firsts.map(({ step }) => step)) * 1.01;
    return Math.abs(total.value) > slack && Math.abs(sum(firsts.map(({ value }) => value)) - total.value) <= slack;
  });
  return fitting?.flat().map(withUnitProved) ?? [];
}

/** The one row of a note that is a part, or else the one that is its total. */
function rowOfPart({ table }: TableReading, part: Metric, parts: Metric[]): number | undefined {
  const names = (label: string, { split }: Metric) => says(label, split!.named);
  const rows = [...table.rows.keys()].filter((row) =>
    parts.every((one) => names(table.rows[row]!.label, one) === (one === part)),
  );
  const totals = rows.filter((row) => says(table.rows[row]!.label, 'total'));
  return [rows, totals].find((own) => own.length === 1)?.[0];
}

function partsInTable(reading: TableReading, { parts, totals }: Split): Candidate[] {
  const rows = parts.map((part) => rowOfPart(reading, part, parts));
  if (rows.includes(undefined)) return [];
  return reading.columns.flatMap((own, column) =>
    totals
      .filter(({ end, months }) => own?.span?.end === end && (own.span.months ?? months) === months)
      .flatMap((total) =>
        addingUp(total, (sign) =>
          parts.map((metric, at) =>
            candidatesOfCell({ metric, reading, row: rows[at]!, column, sign, span: spanOf(total) }),
          ),
        ),
      ),
  );
}

/** Each part's amount is the nearest after its name, or each is the nearest before. The total that they give dates them. */
function partsInParagraph({ text, headings, pieces }: Paragraph, { parts, totals }: Split, context: ReportContext) {
  return sentencesOf(text).flatMap(({ text: sentence, offset }) => {
    const names = parts.map(({ split }) => findAllIn(sentence, split!.named)[0]);
    if (names.includes(undefined) || scopeOfSentence(sentence) === 'parent') return [];
    const amounts = quantitiesIn(sentence, context.decimalMark).filter(({ unit }) => unit.dimension === 'money');
    const after = names.map((name) => amounts.find(({ start }) => start > name!.index));
    const before = names.map((name) => amounts.findLast(({ start }) => start < name!.index));
    const readings = [after, before].filter((own) => new Set(own.filter(Boolean)).size === parts.length);
    const read = (own: typeof after, total: Total, sign: number) =>
      parts.map((metric, at) => {
        const { number, unit, printed, printedAt } = own[at]!;
        const { page, box } = placeOf(pieces, offset + printedAt, printed);
        const [header, name] = [headings[0] ?? '', names[at]!];
        const source = `page ${page.number} under ${header}`;
        const occurrence = {
          ...{ page: page.number, box, printed, header, source, row: `${source} at ${box.join()}` },
          ...{ form: 'prose' as const, isOcr: page.textSource === 'ocr', weight: WEIGHT, doubts: [] },
          label: sentence.slice(name.index, name.index + name[0].length),
          match: matchOf(metric),
          number: { ...number, value: number.value && number.value * sign },
          unit,
          span: spanOf(total),
        };
        return candidatesOf(occurrence, context);
      });
    const current = totals.filter(({ end }) => end === context.period.end);
    return current.flatMap((total) => readings.flatMap((own) => addingUp(total, (sign) => read(own, total, sign))));
  });
}

export function candidatesOfSplits(
  layout: DocumentLayout,
  readings: TableReading[],
  statements: Statement[],
  found: Candidate[],
  context: ReportContext,
): Candidate[] {
  const notes = readings.filter(mayHoldLines);
  const paragraphs = paragraphsOf(layout).filter(({ pieces }) => pieces.some(({ block }) => block.figures.length));
  const all = splitsOf(statements, found, context).flatMap((split) => [
    ...notes.flatMap((reading) => partsInTable(reading, split)),
    ...paragraphs
      .filter(({ text }) => split.parts.every((part) => says(text, part.split!.named)))
      .filter(({ headings }) => scopeUnder(headings, context.namesOtherCompany) !== 'parent')
      .flatMap((paragraph) => partsInParagraph(paragraph, split, context)),
  ]);
  // A first quarter's total stands under two bases, and each gives both.
  return [...groupBy(all, ({ row, basis, end }) => `${row} ${basis} ${end}`).values()].map(([first]) => first!);
}
