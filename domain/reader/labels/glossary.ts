import { type Reason, reason } from '../../language/reasons.js';
import { says } from '../../language/word-lists.js';
import { unitOf } from '../../language/units.js';
import type { Metric } from '../../catalogue.js';
import { extentOf, overlap } from '../../layout/geometry.js';
import type { Block, DocumentLayout, PageLayout } from '../../layout/types.js';
import { minBy } from '../../lists.js';
import { stem, wordsOf } from '../../text.js';
import { fitsUnit, isExact, matchLabel } from './labels.js';
import type { Lexicon } from './lexicon.js';

/** A term as the company defines it. */
export interface GlossaryEntry {
  page: number;
  title: string;
  description: string;
}

const RUN_IN = /^(\p{Lu}[^.:]{2,60}?)(?::| [–-]) (\p{L}.{24,})$/u;
const MIN_ENTRIES = 4;

function descriptionOf(title: Block, page: PageLayout): Block | undefined {
  const near = page.blocks.filter((block) => {
    if (block === title || block.isRunning || block.text.length < 20 || (block.isHeading && block.lines < 2))
      return false;
    const isBelow =
      overlap(extentOf(block.box), extentOf(title.box)) > 0 &&
      block.box[1] > title.box[1] &&
      block.box[1] - title.box[3] < title.size * 1.3;
    const isBeside = block.box[0] > title.box[2] && Math.abs(block.box[1] - title.box[1]) < title.size * 0.5;
    return isBelow || isBeside;
  });
  return minBy(near, (block) => block.box[0] - title.box[0]);
}

function entriesOf(page: PageLayout): GlossaryEntry[] {
  return page.blocks.flatMap((block) => {
    const [, title, description] = RUN_IN.exec(block.text) ?? [];
    if (title && description) return { page: page.number, title, description };
    const described =
      block.isHeading && block.size < page.bodySize * 1.35 && !says(block.text, 'glossary_title')
        ? descriptionOf(block, page)
        : undefined;
    return described ? { page: page.number, title: block.text, description: described.text } : [];
  });
}

/** Pages titled as definitions, and those that go on in the same way without a title of their own. */
export function glossaryPages({ pages }: DocumentLayout): PageLayout[] {
  const found: PageLayout[] = [];
  for (const page of pages) {
    const headings = page.blocks.filter((block) => block.isHeading && block.size > page.bodySize * 1.1);
    const isTitled = headings.some((block) => says(block.text, 'glossary_title'));
    const goesOn = found.at(-1)?.number === page.number - 1 && headings.length === 0 && page.tables.length === 0;
    if (isTitled || (goesOn && entriesOf(page).length >= MIN_ENTRIES)) found.push(page);
  }
  return found;
}

/** The titles and descriptions of a report's definition pages. */
export const glossaryOf = (layout: DocumentLayout): GlossaryEntry[] => glossaryPages(layout).flatMap(entriesOf);

const saysPerShare = ({ title, description }: GlossaryEntry): boolean =>
  says(`${title} ${description}`, 'per_share') ||
  says(description, 'divided_by_shares') ||
  (/\/ ?\p{L}/u.test(title) && Boolean(unitOf(title).perShare));

/** The metric that an entry's title names by the default labels. */
export function defaultMatchOf(entry: GlossaryEntry, lexicon: Lexicon) {
  const label = lexicon.read(entry.title);
  return matchLabel(lexicon, label, { unit: { ...label.unit, perShare: saysPerShare(entry) } });
}

/** The company's definition of the measure behind a label: the entry with that title, else the only one for its metric. */
export function definitionFinder(
  entries: GlossaryEntry[],
  lexicon: Lexicon,
): (metric: Metric, label: string, rank: number) => string | undefined {
  const keyOf = (text: string) =>
    lexicon
      .read(text)
      .words.filter((word) => !lexicon.harmless.has(word))
      .join(' ');
  const known = entries.map((entry) => ({
    ...entry,
    key: keyOf(entry.title),
    match: defaultMatchOf(entry, lexicon),
    isPerShare: saysPerShare(entry),
  }));
  return (metric, label, rank) => {
    const possible = known.filter(({ isPerShare }) => isPerShare === metric.guardrails.per_share);
    const ofMetric = possible.filter(({ match }) => isExact(match) && match.metric === metric && match.rank === rank);
    return (possible.find(({ key }) => key === keyOf(label)) ?? (ofMetric.length === 1 ? ofMetric[0] : undefined))
      ?.description;
  };
}

/** Why an entry must not become a metric's label, however alike the two definitions are. */
export function guardrailAgainst(entry: GlossaryEntry, metric: Metric, lexicon: Lexicon): Reason | undefined {
  const title = lexicon.read(entry.title);
  if (metric.guardrails.per_share !== saysPerShare(entry))
    return metric.guardrails.per_share ? reason('entry_not_per_share') : reason('entry_per_share');
  if (!fitsUnit(metric, { ...title.unit, perShare: metric.guardrails.per_share })) return reason('entry_unit_differs');
  const byDefault = defaultMatchOf(entry, lexicon);
  if (isExact(byDefault))
    return byDefault.metric === metric ? undefined : reason('entry_of_other_metric', { metric: byDefault.metric.key });
  if (byDefault) return byDefault.reason;
  if (title.words.join('').length < 7 && !/\p{Lu}{3}/u.test(entry.title)) return reason('entry_title_too_short');

  const rules = lexicon.rules.find((own) => own.metric === metric)!;
  const canonical = new Set(lexicon.read(`${metric.definition.sv} ${metric.definition.en}`).words);
  const refused = wordsOf(metric.guardrails.refuse).map(stem);
  const inTitle = title.words.find(
    (word) => lexicon.lookAlikes.has(word) || rules.lookAlikes.has(word) || refused.includes(word),
  );
  const inDescription = lexicon
    .read(entry.description)
    .words.find((word) => (lexicon.lookAlikes.has(word) || refused.includes(word)) && !canonical.has(word));
  return (inTitle ?? inDescription) ? reason('entry_of_variant') : undefined;
}
