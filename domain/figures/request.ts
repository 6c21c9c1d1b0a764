// A query as a URL, a command or a program gives it.
import type { Query } from './query.js';

export const SPANS = ['quarter', 'ytd', 'r12', 'year'] as const;
export type Span = (typeof SPANS)[number];

export interface FigureRequest {
  /** Empty for all. */
  metric?: string[];
  company?: string[];
  group?: string[];
  /** Each is a quarter, a year, a half-year or a month's last day; for prices, any day. With none, each company's latest. */
  period?: string[];
  /** Every period, from and to these if they are given. */
  history?: boolean;
  from?: string;
  to?: string;
  basis?: Span;
  change?: NonNullable<Query['change']>;
  order?: NonNullable<Query['order']>;
  limit?: number;
  currency?: string;
}
