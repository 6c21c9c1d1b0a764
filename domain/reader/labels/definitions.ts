// A label that the company's own glossary defines as another measure is not the metric, however usual it looks.
import type { Metric } from '../../catalogue.js';
import type { ListName } from '../../language/list-names.js';
import { says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { once } from '../../lists.js';
import { type Doubt, doubt } from '../types.js';
import { glossaryOf } from './glossary.js';
import type { Lexicon } from './lexicon.js';

/** What a metric's definition must speak of, and what the measures that share its name speak of instead. */
const MEANINGS: Record<string, { own: ListName; others: ListName[] }> = {
  occupancy_rate: { own: 'of_rent', others: ['defined_on_area'] },
  property_yield: { own: 'of_operating_surplus', others: ['dividend_or_price'] },
  net_operating_income: { own: 'of_operating_surplus', others: ['financial_costs', 'tax'] },
  ltv: { own: 'of_assets', others: ['equity', 'of_earnings'] },
  equity_ratio: { own: 'of_assets', others: ['liabilities', 'loan'] },
  net_debt_to_ebitda: { own: 'of_earnings', others: ['equity', 'of_assets'] },
  epra_nrv: { own: 'of_reversals', others: ['equity'] },
};

/** A test of whether every entry with a label's title defines something else than the metric. */
export function definitionTest(
  layout: DocumentLayout,
  lexicon: Lexicon,
): (metric: Metric, label: string) => Doubt | undefined {
  const titleOf = (text: string) =>
    lexicon
      .read(text)
      .words.filter((word) => !lexicon.harmless.has(word) && !lexicon.sentenceWords.has(word))
      .join(' ');
  const entries = once(() => glossaryOf(layout).map((entry) => ({ ...entry, key: titleOf(entry.title) })));
  return ({ key: metric }, label) => {
    const meaning = MEANINGS[metric];
    if (!meaning || entries().length === 0) return undefined;
    const title = titleOf(label);
    const own = entries().filter(({ key }) => key === title);
    const isOther =
      own.every(({ description }) => !says(description, meaning.own)) &&
      own.some(({ description }) => meaning.others.some((list) => says(description, list)));
    return isOther ? doubt('doubtful', 'defined_otherwise', { page: own[0]!.page }) : undefined;
  };
}
