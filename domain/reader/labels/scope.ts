import { says, without } from '../../language.js';
import { memoize } from '../../lists.js';
import { fold } from '../../text.js';

/** Whose figures, or which kind of figures, a section holds when they are not the group's outcome. */
export type Scope = 'parent' | 'forecast' | 'associate' | 'segment' | 'target' | 'definitions' | 'part';

export const SCOPE_REASONS: Record<Scope, string> = {
  parent: "it is the parent company's",
  forecast: 'it is a forecast or earnings capacity',
  associate: "it is another company's",
  segment: "it is a segment's",
  target: 'it is a target',
  definitions: 'it stands among definitions',
  part: 'it concerns a deal, a project or another part of the group',
};

const OWNERS =
  /moder\w+ (?:stam)?(?:aktie)?agare|hanforligt? till moder\w+|parent(?: company)?(?:'s)? (?:share ?holders|owners)|(?:holders|owners) (?:of|in) the parent|attributable to (?:the )?parent/g;
const HEADINGS: [Scope, list: string][] = [
  ['forecast', 'forecast_heading'],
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

const SENTENCES: [Scope, RegExp][] = [
  [
    'target',
    /\bmal(?:et|en|sattning\w*)?\b|\bska(?:ll)?\b|\bminst\b|\bhogst\b|\blagst\b|understig|overstig|\btarget|\bgoal|objective|\bshall\b|\bshould\b|\bmust\b|at least|no (?:more|less) than|exceed|\baim/,
  ],
  [
    'forecast',
    /intjaningsformaga|earnings? capacity|prognos|forecast|forvantas|beraknas|bedoms|\bexpect|\bskulle\b|\bwould\b|\bwill\b|kommer att|pro ?forma|\bif\b|^om\b/,
  ],
  ['parent', /moder(?:bolag|foretag)|parent company/],
  ['associate', /intresse(?:foretag|bolag)|joint venture|associate[sd]/],
  [
    'part',
    /forvarv|avyttr|\bsal[dt]|frantr|tilltr|acqui|divest|\bsold\b|\bbuy\b|bought|\b(?:projekte[tn]|projektportfoljen|fastigheten|hyresavtalet|avtalet|affaren|byggnaden|lokalerna|inflyttning)\b|\bthe (?:project|lease|agreement|transaction|building|premises)\b(?! (?:term|dur|mat|port))|project portfolio|\bthe property (?:has|is|was|comprises)|efter (?:periodens|kvartalets|arets) (?:utgang|slut)|after the (?:end|period|quarter)|jamforbar|like-for-like/,
  ],
];

/** The scope that the words of a sentence give it. */
export function scopeOfSentence(sentence: string): Scope | undefined {
  const text = fold(sentence).replace(OWNERS, ' ');
  return SENTENCES.find(([, pattern]) => pattern.test(text))?.[0];
}
