// Download scripts lower each close by the dividends that were paid later, unless they are told not to.
import type { TableLine } from './csv-rows.js';
import { groupBy } from '../lists.js';
import { slugOf } from '../text.js';

const DIVIDENDS = /^(?:dividends?|dividend-amount|utdelning(?:ar)?)$/;
const SPLITS = /^stock-splits$/;
const ADJUSTED_CLOSE = /^(?:adj(?:usted)?-?close|justerad-.*kurs)$/;

interface DayPrice {
  names: string[];
  date: string;
  price: number;
}

const hasOddDecimals = ({ price }: DayPrice): boolean => Number(price.toFixed(2)) !== price;

/**
 * Marks the prices before a share's last dividend, where a file lists dividends and its only close seems adjusted: it has a
 * download script's columns, or more decimals than are traded. `lines` are the prices' own, in their order.
 */
export function withAdjustedMarked<T extends DayPrice>(prices: T[], header: TableLine, lines: TableLine[]): T[] {
  const columnOf = (heading: RegExp) => header.cells.findIndex((cell) => heading.test(slugOf(cell)));
  const dividends = columnOf(DIVIDENDS);
  if (dividends < 0 || columnOf(ADJUSTED_CLOSE) >= 0) return prices;
  const paying = new Set(prices.filter((_, at) => /[1-9]/.test(lines[at]!.cells[dividends] ?? '')));
  const adjusted = new Set(
    [...groupBy(prices, ({ names }) => names.join('\n')).values()].flatMap((share) => {
      const paidOn = share.filter((own) => paying.has(own)).map(({ date }) => date);
      const lastPaid = paidOn.sort().at(-1) ?? '';
      const before = share.filter(({ date }) => date < lastPaid);
      return columnOf(SPLITS) >= 0 || before.some(hasOddDecimals) ? before : [];
    }),
  );
  return prices.map((own) => (adjusted.has(own) ? { ...own, isDividendAdjusted: true } : own));
}
