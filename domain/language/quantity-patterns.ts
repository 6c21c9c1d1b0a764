// How quantities and dates are put together in running text, as it is printed. The words are the seeds' `text_` lists.
import { SIGN, UNSIGNED } from './numbers.js';
import { MONTH_LISTS } from './period-rules.js';
import { type Unit, unitOf } from './units.js';
import { isOnly, oncePerWordLists, phrasesOf, printedTermOf as term } from './word-lists.js';

const CURRENCY_CODE = '[MKT]?(?:SEK|EUR|NOK|DKK|USD)';
const COMPARISON = String.raw` ?\((?:[^()]{0,24}|[^()\d]{0,16}\d[^()]{0,70})\)`;

function unitTerm(): string {
  const [scale, currency] = [term('text_scale'), term('text_currency')];
  const money = `${term('text_scale_prefix')}?${currency}${term('text_scale_suffix')}?`;
  return `(?:%|${term('text_unit')}|(?:${scale} )?${term('text_area')}|${money}|${scale}(?: ${currency})?)`;
}

// Both patterns open with a quick look at what comes next, which spares most places the slow tests.

/** A number with what stands around it: `prefix`, `number`, `unit`, `per`, and a comparison that is `early`, `middle` or `late`. */
export const quantityPattern = oncePerWordLists(() => {
  const start = String.raw`(?=[\d€]|${SIGN}|${CURRENCY_CODE})(?<![\p{L}\d,.:/\ufffd]|\ufffd (?=\d{3}))`;
  const prefix = `(?:${CURRENCY_CODE}(?:${term('text_scale_suffix')}| ${term('text_scale')}(?= ))?|€) ?`;
  const share = `(?:${term('text_share_class')}(?: |(?<=-)))*${term('text_share')}`;
  const per = `(?: ${term('unit_per')} |/)(?:${share}|${term('text_area')})`;
  return new RegExp(
    String.raw`${start}(?<prefix>${prefix})?(?<number>(?:${SIGN} ?)?${UNSIGNED})(?<early>${COMPARISON})?` +
      String.raw`(?: ?(?<unit>${unitTerm()})(?![\p{L}\d]))?(?<middle>${COMPARISON})?(?<per>${per})?(?<late>${COMPARISON})?(?![\p{L}\d])`,
    'giud',
  );
});

/** Dates, periods and references, whose numbers are no quantities. */
export const datePattern = oncePerWordLists(() => {
  const [month, numbered] = [term(...MONTH_LISTS), term('text_numbered')];
  const day = String.raw`\d\d?${term('day_ending')}?`;
  const unitFollows = String.raw` ?${unitTerm()}(?!\p{L})`;
  const forms = [
    String.raw`\d{4}-\d\d-\d\d|\d\d[-.]\d\d[-.]\d{4}`,
    String.raw`\b${day}(?: ${term('day_of_month')})? ${month}[a-z]*\b`,
    String.raw`\b${month}[a-z]* ${day}\b(?![ ,.]?\d{3}\b|[.,]\d|${unitFollows})(?:, 20\d\d)?`,
    String.raw`(?<!(?:SEK|EUR)m? |\d[ ,.])\b20[0-4]\d\b(?![,.]\d|${unitFollows})`,
    String.raw`\b(?:12|9|6|3)[- ]${term('text_months')}`,
    String.raw`\b(?:Q|H|IFRS |IAS |${numbered} )\d\d?\b`,
  ];
  return new RegExp(String.raw`(?=\d|${month}|[QH]\d|IFRS|IAS|${numbered})(?:${forms.join('|')})`, 'giu');
});

/** A unit as a label would have it: a scale of one letter spelt out, and no genitive. */
function asInLabel(unit: string): string {
  if (/^k$/i.test(unit)) return phrasesOf('thousand')[0]!;
  if (isOnly(unit, 'text_genitive_unit')) return '%';
  return unit.replace(/^m(?= \w|$)/i, phrasesOf('million')[0]!);
}

/** The unit that the parts of a quantity name together. */
export const unitOfQuantity = (prefix: string, unit: string, per: string): Unit =>
  unitOf(`${prefix.trim()}, ${asInLabel(unit)}${per}`);
