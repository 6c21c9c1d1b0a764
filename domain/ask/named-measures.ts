import type { Catalogue } from '../catalogue.js';
import { hasList, isOnly, says } from '../language/word-lists.js';
import { type Measure, measuresOf } from '../mart/measures.js';
import { namesPeriod } from '../language/period-phrases.js';
import { matchLabel } from '../reader/labels/labels.js';
import { lexiconOf } from '../reader/labels/lexicon.js';
import { stem, wordsOf } from '../text.js';
import type { Words } from './words.js';

export interface NamedMeasure {
  measure: Measure;
  start: number;
  end: number;
}

const MAX_WORDS = 8;
const CHANGES = ['change', 'rise', 'fall'];
// These words do something to a metric, so a label may hold one only if the metric's own name does.
const OPERATORS = [...CHANGES, 'mean', 'median', 'sum', 'highest', 'lowest'];

const keyOf = (text: string): string => wordsOf(text).map(stem).join(' ');

/** The metric that a phrase is a report's label for, with no word to spare and none that makes it a variant. */
function byLabel(phrase: string, catalogue: Catalogue, isVerb: boolean): Measure | undefined {
  const lexicon = lexiconOf(catalogue);
  const label = lexicon.read(phrase);
  const edges = [wordsOf(phrase)[0]!, wordsOf(phrase).at(-1)!];
  const isLoose = (word: string) => isOnly(word, 'ask_filler') && !lexicon.heads.has(stem(word));
  if (/\d/.test(phrase) || namesPeriod(label.period) || label.unit.currency || edges.some(isLoose)) return undefined;
  const match = matchLabel(lexicon, label, { unit: { perShare: label.unit.perShare } });
  if (match?.standing !== 'firm') return undefined;
  const { metric } = match;
  const { fallbackWords } = lexicon.rules.find((rules) => rules.metric === metric)!;
  const isOwn = (list: string) =>
    says(`${metric.name.en} ${metric.name.sv}`, `ask_${list}`) && !(isVerb && CHANGES.includes(list));
  const isChanged =
    label.words.some((word) => fallbackWords.includes(word)) ||
    OPERATORS.some((list) => says(phrase, `ask_${list}`) && !isOwn(list));
  // In "rental income year to date" the year belongs to the period.
  const shorter = phrase.replace(/\W*\w+$/, '');
  const hasSpareEnd =
    shorter && lexicon.harmless.has(stem(edges[1]!)) && byLabel(shorter, catalogue, isVerb) === metric;
  return isChanged || hasSpareEnd ? undefined : metric;
}

/** The measures that a question names: by name, by an everyday name or by any label of the reader's. The longest phrase wins. */
export function takeMeasures(words: Words, catalogue: Catalogue): NamedMeasure[] {
  const measures = measuresOf(catalogue);
  const isVerb = words.has('did');
  const isAskedAs = (phrase: string, { key }: Measure) =>
    hasList(`asked_as_${key}`) && isOnly(phrase, `asked_as_${key}`);
  const named = (phrase: string) =>
    measures.find((measure) => isAskedAs(phrase, measure)) ??
    measures.find(({ name }) => Object.values(name).map(keyOf).includes(keyOf(phrase))) ??
    byLabel(phrase, catalogue, isVerb);

  const tokens = words.tokens();
  const found: NamedMeasure[] = [];
  for (let length = MAX_WORDS; length > 0; length--) {
    for (const [at, { start }] of tokens.slice(0, Math.max(0, tokens.length - length + 1)).entries()) {
      const { end } = tokens[at + length - 1]!;
      const phrase = words.free(start, end);
      const measure = phrase && !/[,;?]/.test(phrase) ? named(phrase) : undefined;
      if (!measure) continue;
      words.use(start, end);
      found.push({ measure, start, end });
    }
  }
  return found.sort((a, b) => a.start - b.start);
}
