import type { ListName } from '../../language/list-names.js';
import { says, without } from '../../language/word-lists.js';
import { memoize } from '../../lists.js';

/** Whose figures, or which kind of figures, a section holds when they are not the group's outcome. */
export type Scope = 'parent' | 'forecast' | 'associate' | 'segment' | 'target' | 'definitions' | 'part' | 'recast';

export const SCOPE_REASONS: Record<Scope, string> = {
  parent: 'scope_parent',
  forecast: 'scope_forecast',
  associate: 'scope_associate',
  segment: 'scope_segment',
  target: 'scope_target',
  definitions: 'scope_definitions',
  part: 'scope_part',
  recast: 'scope_recast',
};

const HEADINGS: [Scope, list: ListName][] = [
  ['forecast', 'forecast_heading'],
  ['recast', 'recast_heading'],
  ['associate', 'associate'],
  ['parent', 'parent'],
  ['segment', 'segment_heading'],
  ['target', 'target_heading'],
  ['definitions', 'definitions_heading'],
  ['part', 'part_heading'],
];

/** The scope that one heading names. "group" means that it names the group and nothing else. */
export const scopeOfHeading = memoize((heading): Scope | 'group' | undefined => {
  const text = without(heading, 'parent_owners');
  const scope = HEADINGS.find(([, list]) => says(text, list))?.[0];
  if (scope === 'parent' && says(text, 'group')) return undefined;
  return scope ?? (says(text, 'group') ? 'group' : undefined);
});

/** The scope under an outline of headings, nearest first. Naming the group lifts only a parent or segment heading. */
export function scopeUnder(
  headings: string[],
  namesOtherCompany: (text: string) => boolean,
  ignored: Scope[] = [],
): Scope | undefined {
  let isGroup = false;
  for (const heading of headings) {
    const scope = namesOtherCompany(heading) ? 'associate' : scopeOfHeading(heading);
    if (scope === 'group') isGroup = true;
    else if (scope && !ignored.includes(scope) && !(isGroup && (scope === 'parent' || scope === 'segment')))
      return scope;
  }
  return undefined;
}

const SENTENCES: [Scope, list: ListName][] = [
  ['target', 'target_words'],
  ['forecast', 'forecast_words'],
  ['parent', 'parent'],
  ['associate', 'associate'],
  ['part', 'part_words'],
  ['part', 'after_the_period'],
];

/** The scope that the words of a sentence give it. */
export const scopeOfSentence = memoize((sentence): Scope | undefined => {
  const text = ['parent_owners', 'no_sales', 'with_associates', 'not_a_part'].reduce(without, sentence);
  return SENTENCES.find(([, list]) => says(text, list))?.[0];
}, 2000);
