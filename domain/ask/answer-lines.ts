// Cells laid out as the lines of an answer.
import { type Cell, type Figure, type Figures, isFigure } from '../figures/cell.js';
import { unique } from '../lists.js';
import { comparableTo, type Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import { WORDS } from './answer-words.js';
import { figureText, gapText, leftOutText, periodText, summaryText } from './wording.js';

export interface AnswerLine {
  text: string;
  /** The figures that it gives. A line that only says what is missing has none. */
  figures: Figure[];
}

const FEWEST_FOR_A_MEDIAN = 3;

const saying = (text: string): AnswerLine => ({ text, figures: [] });

function linesFor(cell: Cell, measure: Measure, needsChange: boolean, language: Language): AnswerLine[] {
  if (isFigure(cell)) {
    if (needsChange && !cell.change)
      return [saying(gapText({ ...cell, value: null, missing: 'no_base' }, measure, language))];
    const text = [cell.rank && `${cell.rank}.`, figureText(cell, measure, language)].filter(Boolean).join(' ');
    return [{ text, figures: [cell, ...(cell.parts ?? []), ...(cell.change ? [cell.change.base] : [])] }];
  }
  const gap = saying(gapText(cell, measure, language));
  if (!cell.nearest || cell.missing === 'other_currency' || needsChange) return [gap];
  // An earlier figure answers "the latest". Another span answers nothing, and is only mentioned.
  const text = `${WORDS[language].nearest} ${figureText(cell.nearest, measure, language)}`;
  return [gap, { text, figures: cell.missing === 'not_reported' ? [cell.nearest] : [] }];
}

function measureLines(found: Figures, measure: Measure, language: Language): { lines: AnswerLine[]; note?: string } {
  const { query } = found;
  const { order, aggregate, filters, series } = query;
  const ofMeasure = <T extends { metric: string }>(all: T[]) => all.filter(({ metric }) => metric === measure.key);
  const [cells, summaries, leftOut] = [ofMeasure(found.cells), ofMeasure(found.summaries), ofMeasure(found.left_out)];
  const isNamed = ({ company_id }: { company_id: string }) => query.companies.includes(company_id);
  const isComparing = Boolean(order ?? aggregate ?? filters[0]);
  const needsChange = cells.some((cell) => isFigure(cell) && cell.change) || measure.key === query.measures[0];
  const hasFigures = cells.some(isFigure);
  const isSaid = (cell: Cell) => {
    if (isComparing && leftOut.some(({ company_id }) => company_id === cell.company_id)) return false;
    if (isFigure(cell)) return isNamed(cell) && !series ? true : !query.change || !needsChange || Boolean(cell.change);
    // A history has many periods that were never loaded, and only a gap in a sum or a mean matters.
    if (series) return cell.missing === 'unresolved' || (isNamed(cell) && Boolean(aggregate) && hasFigures);
    return isNamed(cell);
  };
  const said = cells.filter(isSaid);
  const lines = said.flatMap((cell) => linesFor(cell, measure, Boolean(query.change) && needsChange, language));
  const summarised = (how: 'median' | 'mean' | 'sum', all = summaries) =>
    all.map((summary) => saying(summaryText(how, summary, measure, language)));
  if (aggregate) lines.unshift(...summarised(aggregate));
  const [commonest] = summaries;
  if (!isComparing && query.companies.length === 0 && commonest && commonest.count >= FEWEST_FOR_A_MEDIAN)
    lines.push(...summarised('median', [commonest]), ...summarised('mean', [commonest]));

  const unsaid = leftOut.filter((own) => !isNamed(own) || !said.some((cell) => cell.company_id === own.company_id));
  if (lines.length || found.filtered?.judged) {
    const whose = query.measures.length > 1 ? `${measure.name[language]}. ` : '';
    return { lines, note: unsaid.length ? whose + leftOutText(unsaid, language) : undefined };
  }
  // The first measure chooses the companies. If it has left none, nothing is known of this one.
  if (isComparing && cells.length === 0 && measure.key !== query.measures[0]) return { lines: [] };
  const otherSpan = series && cells.findLast((cell) => !isFigure(cell) && cell.missing === 'other_span');
  if (otherSpan) return { lines: linesFor(otherSpan, measure, false, language) };
  const when = [...new Set(query.periods.map((period) => periodText(period, language)))].join(', ');
  const nothing = `${WORDS[language].noFigure} ${[measure.name[language], when].filter(Boolean).join(', ')}.`;
  const telling = unsaid.filter(({ because }) => because !== 'not_loaded');
  return { lines: [saying(telling.length ? `${measure.name[language]}. ${leftOutText(telling, language)}` : nothing)] };
}

export function answerLines(found: Figures, measures: Measure[], language: Language) {
  const words = WORDS[language];
  const asked = found.query.measures.map((key) => measures.find((measure) => measure.key === key)!);
  const parts = asked.map((measure) => measureLines(found, measure, language));
  const lines = parts.flatMap((part) => part.lines);
  const { judged = 0, passed = 0 } = found.filtered ?? {};
  if (judged) lines.push(saying(passed ? `${words.matching} ${passed} ${words.of} ${judged}.` : words.noneMatch));
  const isRankedAcross =
    found.query.order && unique(found.cells.filter(isFigure).map((own) => own.company_id)).length > 1;
  const comparable = isRankedAcross ? comparableTo(found.query.measures[0]!, measures) : undefined;
  const caveat = comparable ? [`${words.definitionsDiffer} ${comparable.name[language]}.`] : [];
  return {
    lines,
    notes: [...unique(parts.flatMap(({ note }) => note ?? [])), ...caveat],
    isAnswer: lines.some(({ figures }) => figures.length) || (judged > 0 && passed === 0),
  };
}
