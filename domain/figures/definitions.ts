// Which ratios the companies build from different parts.
import type { Measure } from '../catalogue.js';
import { says } from '../language/word-lists.js';
import { groupBy, unique } from '../lists.js';
import { type Cell, type Figure, isDefinitionNote, isFigure } from './cell.js';

const DEFINITION_PARTS = ['defined_net', 'defined_on_assets', 'defined_on_area', 'defined_with_others'];

const fitOf = ({ notes }: Figure) => notes.find(({ code }) => isDefinitionNote(code))?.code;

/** Wordings always differ. Definitions do when they are built from different parts, or fit the balance sheets differently. */
const differ = (figures: Figure[]): boolean =>
  unique(figures.map(fitOf)).length > 1 ||
  unique(
    unique(figures.flatMap(({ definition }) => definition || [])).map((definition) =>
      DEFINITION_PARTS.map((list) => says(definition, list)).join(),
    ),
  ).length > 1;

export function definedDifferently(metrics: Measure[], cells: Cell[]): string[] {
  const byMetric = groupBy(cells.filter(isFigure), ({ metric }) => metric);
  const ratios = metrics.filter(({ unit }) => unit === 'percent' || unit === 'multiple');
  return ratios.map(({ key }) => key).filter((key) => differ(byMetric.get(key) ?? []));
}
