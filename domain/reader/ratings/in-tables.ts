// Ratings in tables and tiles: a grade that stands alone, and the texts around it that say whose it is.
import { readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import { extentOf, overlap } from '../../layout/geometry.js';
import type { PageLayout } from '../../layout/types.js';
import { maxBy, minBy, unique } from '../../lists.js';
import { yearOf } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { yearsIn } from '../excerpts/timing.js';
import { quoteOfCells } from '../quotes.js';
import { type Cell, cellsOf, isValue } from './cells.js';
import { agenciesIn, gradesIn, isOnScaleOf, outlooksIn } from './marks.js';
import { namesStranger, standsUnderOthers } from './owner.js';
import type { Sighting } from './settle.js';
import { ratingsStatedIn } from './statements.js';

const MAX_POINTS_TO_HEADER = 200;
const TILE_SIZE_RATIO = 1.3;
const MAX_POINTS_IN_TILE = 16;
const MAX_LINES_TO_OUTLOOK = 4;

const heightOf = ({ box }: Cell): number => box[3] - box[1];
const middleOf = ({ box }: Cell): number => (box[1] + box[3]) / 2;
const isOnLine = (a: Cell, b: Cell): boolean =>
  Math.abs(middleOf(a) - middleOf(b)) < Math.min(heightOf(a), heightOf(b)) / 2;
const isInColumn = (a: Cell, b: Cell): boolean => overlap(extentOf(a.box), extentOf(b.box)) > 0;
const isOutlook = ({ text }: Cell): boolean => isValue(text) && !gradesIn(text).length && outlooksIn(text).length === 1;
const isWords = ({ text }: Cell): boolean => !isValue(text);

function labelOf(cell: Cell, cells: Cell[]): Cell | undefined {
  const toLeft = cells.filter((other) => isOnLine(cell, other) && other.box[2] <= cell.box[0] && isWords(other));
  return maxBy(
    toLeft.filter(({ text }) => /\p{L}{3}|&/u.test(text) && !/^\d/.test(text)),
    ({ box }) => box[0],
  );
}

function headerOf(cell: Cell, cells: Cell[]): Cell | undefined {
  const above = cells.filter((other) => {
    const rise = middleOf(cell) - middleOf(other);
    return rise > 0 && rise < MAX_POINTS_TO_HEADER && isInColumn(cell, other) && isWords(other);
  });
  return maxBy(above, middleOf);
}

/** The small print just above and below a large grade. */
function captionsOf(cell: Cell, cells: Cell[]): Cell[] {
  const small = cells.filter(
    (other) => isInColumn(cell, other) && (other.size ?? Infinity) * TILE_SIZE_RATIO < (cell.size ?? 0),
  );
  const touches = (a: Cell, b: Cell) => Math.max(a.box[1] - b.box[3], b.box[1] - a.box[3]) < MAX_POINTS_IN_TILE;
  const nearest = small.filter((other) => touches(cell, other));
  return small.filter((other) => nearest.some((near) => touches(near, other)));
}

/** An outlook in the next column, or in a row of its own below. */
function outlookBeside(cell: Cell, cells: Cell[]): Cell | undefined {
  const values = cells.filter((other) => other !== cell && isValue(other.text));
  const next = minBy(
    values.filter((other) => isOnLine(cell, other) && other.box[0] > cell.box[0]),
    ({ box }) => box[0],
  );
  const inRow = values.filter(
    (other) => isOnLine(cell, other) && isOutlook(other) && labelOf(other, cells) === labelOf(cell, cells),
  );
  if (next && inRow.includes(next)) return next;
  if (inRow.length === 1 && !yearsIn(headerOf(cell, cells)?.text ?? '').length) return inRow[0];
  const below = values
    .filter((other) => isInColumn(cell, other) && middleOf(other) > middleOf(cell))
    .filter((other) => middleOf(other) - middleOf(cell) < heightOf(cell) * MAX_LINES_TO_OUTLOOK)
    .sort((a, b) => middleOf(a) - middleOf(b));
  const first = below.find((other) => isOutlook(other) || gradesIn(other.text).length);
  return first && isOutlook(first) && !agenciesIn(labelOf(first, cells)?.text ?? '').length ? first : undefined;
}

/** A column of an earlier date holds an earlier rating. */
function isOfEarlierDate(text: string, { period }: ReportContext): boolean {
  const years = yearsIn(text);
  if (!years.length) return false;
  const span = resolveSpan(readPeriodPhrase(text), period);
  return span ? span.end < period.end : Math.max(...years) < yearOf(period.end);
}

function sightingsAt(cell: Cell, cells: Cell[], page: PageLayout, context: ReportContext): Sighting[] {
  const captions = captionsOf(cell, cells);
  const isTile = captions.some(({ text }) => agenciesIn(text).length);
  const around = isTile ? captions : [labelOf(cell, cells), headerOf(cell, cells)].filter((one) => one !== undefined);
  const words = around.map(({ text }) => text).join(' | ');
  const agencies = unique(agenciesIn(words).map(({ value }) => value));
  const isOtherwise =
    (
      [
        'rating_of_other_kind',
        'rating_of_others',
        'rating_not_held',
        'rating_withdrawn',
        'rating_earlier_column',
      ] as const
    ).some((list) => says(words, list)) || around.some(({ text }) => isOfEarlierDate(text, context));
  if (isOtherwise || namesStranger(words, context) || standsUnderOthers(cell.headings, context)) return [];
  if (agencies.length !== 1 || !isOnScaleOf(agencies[0]!, gradesIn(cell.text)[0]!.value)) return [];

  const outlook = outlooksIn(cell.text).length
    ? undefined
    : isTile
      ? captions.find(({ text }) => outlooksIn(text).length)
      : outlookBeside(cell, cells);
  const quoted = unique([...around, cell, ...(outlook ? [outlook] : [])]);
  const [stated] = ratingsStatedIn(cell.text, agencies[0]);
  if (!stated) return [];
  const beside = outlook && !says(outlook.text, 'rating_watch') ? outlooksIn(outlook.text) : [];
  return [
    {
      ...stated,
      outlook: beside.length === 1 ? beside[0]!.value : stated.outlook,
      ...quoteOfCells(quoted, page),
      isLatest: false,
      isSentence: false,
    },
  ];
}

export function ratingsInTables(page: PageLayout, context: ReportContext): Sighting[] {
  const cells = cellsOf(page);
  return cells
    .filter(({ text }) => gradesIn(text)[0]?.start === 0 && isValue(text) && !agenciesIn(text).length)
    .flatMap((cell) => sightingsAt(cell, cells, page, context));
}
