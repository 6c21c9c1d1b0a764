// A metric that has no value is "not reported" only if the report does not speak of it.
import { says } from '../../language/word-lists.js';
import type { Metric } from '../../catalogue.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy, once, unique } from '../../lists.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isOfOtherMarket } from '../currency.js';
import { glossaryPages } from '../labels/glossary.js';
import { matchLabel } from '../labels/labels.js';
import { scopeOfSentence, scopeUnder } from '../labels/scope.js';
import type { TableReading } from '../tables/table-reading.js';

const WORDS_BEFORE = 3;
const WORDS_AFTER = 4;

/** The short texts of a report that are about the group: labels, headers and sentences. */
function ownTexts(layout: DocumentLayout, readings: TableReading[], context: ReportContext): string[] {
  const glossary = glossaryPages(layout);
  const blocks = layout.pages
    .filter((page) => !glossary.includes(page))
    .flatMap((page) => page.blocks)
    .filter((block) => !block.isRunning && !scopeUnder(block.headings, context.namesOtherCompany));
  const tables = readings.filter(({ profile, page }) => !profile.scope && !glossary.includes(page));
  return [
    ...tables.flatMap(({ table }) => [
      ...table.rows.map(({ label }) => label),
      ...table.columns.map(({ header }) => header),
    ]),
    ...blocks.flatMap(({ text }) => text.split(/(?<=[.;:]) /)),
  ];
}

/** The phrases that may name a metric, by the word that suggests it: a short text whole, or the words around that one. */
function placesByCue(texts: string[], { lexicon }: ReportContext) {
  const cues = new Set(lexicon.rules.flatMap((rules) => [...rules.cues]));
  const places: { cue: string; phrase: string; text: string }[] = [];
  for (const text of texts) {
    const words = wordsOf(text);
    const isShort = words.length <= WORDS_BEFORE + WORDS_AFTER;
    const around = (at: number) => words.slice(Math.max(0, at - WORDS_BEFORE), at + WORDS_AFTER + 1).join(' ');
    (isShort ? lexicon.read(text).words : words.map(stem)).forEach((cue, at) => {
      if (cues.has(cue)) places.push({ cue, phrase: isShort ? text : around(at), text });
    });
  }
  return groupBy(places, ({ cue }) => cue);
}

/** A test of whether the report names a metric, outside definitions and excluded scopes. */
export function mentionTest(
  layout: DocumentLayout,
  readings: TableReading[],
  context: ReportContext,
): (metric: Metric) => boolean {
  const { lexicon } = context;
  const places = once(() => placesByCue(unique(ownTexts(layout, readings, context)), context));
  const isMostlyUnread =
    layout.pages.filter(({ textSource }) => textSource === 'none').length * 2 > layout.pages.length;
  return (metric) => {
    if (metric.property_only && !context.isPropertyReport) return false;
    if (metric.traits.includes('never_chased')) return false;
    if (isMostlyUnread) return true;
    if (metric.traits.includes('from_capacity'))
      return layout.pages.some(({ blocks }) =>
        blocks.some(({ isHeading, text }) => isHeading && says(text, 'earnings_capacity')),
      );
    // Its silence on the names that we know shows nothing.
    if (isOfOtherMarket(context.identity.currency)) return true;
    const { plain, fallback, cues } = lexicon.rules.find((rules) => rules.metric === metric)!;
    const names = (phrase: string) => {
      const label = lexicon.read(phrase);
      if (Boolean(label.unit.perShare) !== (metric.unit === 'money_per_share')) return false;
      const isTogether = [...plain, ...fallback].some((pattern) => {
        const places = pattern.map((part) => label.words.findIndex((word) => part.has(word)));
        return Math.min(...places) >= 0 && Math.max(...places) - Math.min(...places) <= pattern.length;
      });
      const unknown = new Set(label.words.filter((word) => !lexicon.heads.has(word)));
      const match = isTogether
        ? matchLabel(lexicon, label, { unit: { perShare: label.unit.perShare }, ignored: unknown })
        : undefined;
      return match?.metric === metric && match.standing !== 'excluded';
    };
    return [...cues].some((cue) =>
      places()
        .get(cue)
        ?.some(({ phrase, text }) => names(phrase) && !scopeOfSentence(text)),
    );
  };
}
