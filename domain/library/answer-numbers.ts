// Holds the numbers of a model's answer against what it quotes.
import { numbersIn, unfoundedNumbers } from '../numbers-in-text.js';
import { quarterLabel } from '../periods.js';
import { languageOf } from '../text.js';

export interface Quotation {
  quote: string;
  /** The whole passage, and the period of its document. */
  text: string;
  period_end?: string | null;
}

const CITATION_MARK = /\[\d{1,2}(?:\s*[,–-]\s*\d{1,2})*\]/g;
const PERIOD_NAME = /(?<![\d.,])(?:19|20)\d\d(?![.,]?\d)|(?<!\p{L})[QH][1-4](?!\d)/giu;
const COMMA_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** A number as each language writes it. Only the language of its passage tells what "1,400" is. */
function spellingsOf(written: string, isEnglish: boolean): string[] {
  const isGrouped = COMMA_THOUSANDS.test(written) && (isEnglish || !/^\d+,\d+$/.test(written));
  const [whole = '', decimals = '', ...more] = (isGrouped ? written.replaceAll(',', '') : written).split(/[.,]/);
  if (more.length) return [written];
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  const spelled = (own: string) =>
    own ? [`${whole},${own}`, `${whole}.${own}`, `${grouped}.${own}`] : [whole, grouped];
  return [written, ...spelled(decimals), ...spelled(decimals.replace(/0+$/, ''))];
}

/** The numbers of an answer that stand in none of its quotes. It may also name the period that was asked for or is quoted. */
export function unquotedNumbers(answer: string, question: string, quotations: Quotation[]): string[] {
  const periods = [question, ...quotations.map(({ period_end }) => (period_end ? quarterLabel(period_end) : ''))];
  const named = new Set(periods.join(' ').toUpperCase().match(PERIOD_NAME));
  const claims = answer
    .replace(CITATION_MARK, ';')
    .replace(PERIOD_NAME, (own) => (named.has(own.toUpperCase()) ? ';' : own));
  const known = quotations.flatMap(({ quote, text }) => {
    // A table may have too few words to tell, and is then Swedish only by its letters.
    const isEnglish = languageOf(text) === 'en' || !/[åäö]/i.test(text);
    // A quote may begin or end inside a number of its passage.
    const whole = numbersIn(quote).filter((own) => numbersIn(text).includes(own));
    return whole.flatMap((own) => spellingsOf(own, isEnglish));
  });
  return unfoundedNumbers(claims, known);
}
