// Figures as a table, with a row for each company and period.
import { z } from 'zod';
import { WORDS } from '../../domain/ask/answer-words.js';
import { caveatsText, changeText, summaryText } from '../../domain/ask/wording.js';
import { formatValue } from '../../domain/display/format.js';
import { causeKeyOf, type Cell, type Figure, isFigure } from '../../domain/figures/cell.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { joined, LEGEND, type PageText, pageTexts, spanText } from './compact.js';
import { figuresAsked, figuresInput } from './figure-request.js';
import { paged, pagingResult } from './limits.js';
import { tool } from './tool.js';

interface Written {
  text: string;
  notes: string[];
}

function changeOf({ change }: Figure, measure: Measure): string | undefined {
  if (!change) return undefined;
  const { base, difference, percent, years } = change;
  const size = measure.unit === 'percent' ? difference : percent;
  const from = `from ${formatValue(base.value, measure.unit, base.currency)} in ${quarterLabel(base.period_end)}`;
  return `(${joined(size !== null && changeText(size, measure, 'en'), Boolean(years) && 'a year', from)})`;
}

function written(cell: Cell, measure: Measure, pageText: PageText): Written {
  if (!isFigure(cell)) {
    const cause = cell.because?.en ?? WORDS.en[causeKeyOf(cell)];
    return { text: 'none', notes: [cause] };
  }
  const { value, currency, source, origin, period_end, price_date, flags } = cell;
  const text = joined(
    formatValue(value, measure.unit, currency),
    spanText(cell),
    changeOf(cell, measure),
    source && pageText(source, period_end),
    origin !== 'reported' && origin,
  );
  return {
    text,
    notes: [...flags, ...caveatsText(cell, measure, 'en'), ...(price_date ? [`At the price of ${price_date}`] : [])],
  };
}

/** The cells of each company and period. A figure at several days' prices has a row for each. */
function linesOf(cells: Cell[]): Cell[][] {
  const seen = new Map<string, number>();
  const keyOf = ({ company_id, period_end, metric }: Cell) => {
    const place = `${company_id} ${period_end}`;
    const earlier = seen.get(`${place} ${metric}`) ?? 0;
    seen.set(`${place} ${metric}`, earlier + 1);
    return `${place} ${earlier}`;
  };
  return [...groupBy(cells, keyOf).values()];
}

const rankOf = (line: Cell[]): string => String(line.filter(isFigure).find(({ rank }) => rank)?.rank ?? '');

export const getTable = tool(
  'get_table',
  {
    description: `Companies' figures as a compact table: levels, histories, changes, rankings and thresholds. Use it for any number, rather than search. Figures per share are adjusted for later splits. ${LEGEND} "[1]" is a footnote, to be passed on with the figure. get_evidence gives the inputs of a derived figure.`,
    input: figuresInput,
    output: {
      columns: z.array(z.string()),
      rows: z.array(z.array(z.string())),
      footnotes: z.array(z.string()),
      medians: z.array(z.string()).describe('Without flagged or stale figures, and companies of other trades'),
      notes: z.array(z.string()),
      ...pagingResult,
    },
  },
  async (services, { offset, ...request }) => {
    const { found, cells, measures, notes, summaries } = await figuresAsked(services, request, true);
    const measureOf = (metric: string) => measures.find(({ key }) => key === metric)!;
    const [keys, pageText] = [found.query.measures, await pageTexts(services)];
    const plain = (text: string): Written => ({ text, notes: [] });
    const lines = linesOf(cells).map((line) => {
      const { company, period_end } = line[0]!;
      const heads = [...(request.order ? [rankOf(line)] : []), company, period_end ? quarterLabel(period_end) : ''];
      const figures = keys.map((key) => line.find(({ metric }) => metric === key));
      return [
        ...heads.map(plain),
        ...figures.map((own) => (own ? written(own, measureOf(own.metric), pageText) : plain(''))),
      ];
    });

    // A line takes the room of its text, and of the footnotes that it is the first to have.
    const said = new Set<string>();
    const isNew = (note: string) => !said.has(note) && Boolean(said.add(note));
    const sizes = lines.map((line, at) =>
      at < offset ? [] : line.flatMap((own) => [own.text, ...own.notes.map((note) => (isNew(note) ? note : ''))]),
    );
    const page = paged(sizes, offset);
    const shown = lines.slice(offset, offset + page.rows.length);
    const footnotes = unique(shown.flat().flatMap((own) => own.notes));
    const mark = (note: string) => `[${footnotes.indexOf(note) + 1}]`;
    return {
      ...page,
      columns: [...(request.order ? ['rank'] : []), 'company', 'period', ...keys],
      rows: shown.map((line) => line.map((own) => joined(own.text, own.notes.map(mark).join('')))),
      footnotes: footnotes.map((note) => `${mark(note)} ${note}`),
      medians: summaries.map((own) => summaryText('median', own, measureOf(own.metric), 'en')),
      notes,
    };
  },
);
