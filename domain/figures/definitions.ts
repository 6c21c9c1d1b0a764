// Which ratios the companies' glossaries build from different parts.
import type { Measure } from '../catalogue.js';
import { says } from '../language/word-lists.js';
import { groupBy, unique } from '../lists.js';
import { type Cell, type Figure, isFigure } from './cell.js';

const DEFINITION_PARTS = ['defined_net', 'defined_on_assets', 'defined_on_area', 'defined_with_others'];

/** Wordings always differ. Definitions do when they are built from different parts. */
const differ = (figures: Figure[]): boolean =>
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
