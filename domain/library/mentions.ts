import type { Catalogue, Metric } from '../catalogue.js';
import { type Company, distinctiveName, namesOf } from '../companies.js';
import { unique } from '../lists.js';
import { isExact, matchLabel } from '../reader/labels/labels.js';
import { lexiconOf } from '../reader/labels/lexicon.js';
import { wordsOf } from '../text.js';

const MAX_LABEL_WORDS = 5;

/** The metrics that running text names, by the reader's own labels. The longest phrase wins. */
export function metricsIn(text: string, catalogue: Catalogue): Metric[] {
  const lexicon = lexiconOf(catalogue);
  const found = text.split(/[.?!;|\n](?:\s|$)/).flatMap((clause) => {
    const label = lexicon.read(clause);
    const metrics: Metric[] = [];
    for (let start = 0; label.cued.length && start < label.words.length; start++) {
      if (!lexicon.heads.has(label.words[start]!)) continue;
      for (let length = Math.min(MAX_LABEL_WORDS, label.words.length - start); length > 0; length--) {
        const phrase = { ...label, words: label.words.slice(start, start + length) };
        const match = [label.unit.perShare, false]
          .map((perShare) => matchLabel(lexicon, phrase, { unit: { perShare } }))
          .find(isExact);
        if (match?.standing !== 'firm') continue;
        // "Secured LTV" is not LTV.
        if (!lexicon.lookAlikes.has(label.words[start - 1] ?? '')) metrics.push(match.metric);
        start += length - 1;
        break;
      }
    }
    return metrics;
  });
  return unique(found);
}

/** The companies that a text names, also in the genitive. */
export function companiesIn(text: string, companies: Company[]): Company[] {
  const words = ` ${wordsOf(text).join(' ')} `;
  const formsOf = (company: Company) =>
    namesOf(company).flatMap((name) => [
      wordsOf(name).join(' '),
      ...(distinctiveName(name).length > 4 ? [distinctiveName(name)] : []),
    ]);
  const hasTicker = (company: Company) => company.tickers.some((ticker) => text.split(/[^\p{L}\d]+/u).includes(ticker));
  return companies.filter(
    (company) =>
      hasTicker(company) ||
      formsOf(company).some((form) => words.includes(` ${form} `) || words.includes(` ${form}s `)),
  );
}
