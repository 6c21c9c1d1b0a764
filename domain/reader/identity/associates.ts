import type { DocumentLayout } from '../../layout/types.js';
import { unique } from '../../lists.js';

const NAME = String.raw`(\p{Lu}[\p{L}\d&-]{2,}(?: \p{Lu}[\p{L}\d&-]+){0,2})`;
const STAKE = String.raw`\d\d?(?:[.,]\d+)? ?(?:%|procent|per ?cent)`;
const INTRODUCTIONS = [
  String.raw`(?:äger|ägde|owns|owned|holds)(?: \p{Ll}+)? ${STAKE} (?:av|of|i|in) (?:(?:aktierna|kapitalet|the shares|the capital)(?: \p{Ll}+){0,2} (?:i|in|of) )?${NAME}`,
  String.raw`${NAME}(?: \(publ\))? (?:ägs till ${STAKE}|is ${STAKE} owned|is owned to ${STAKE})`,
  String.raw`(?:[Ii]ntresse(?:bolaget|företaget)|[Jj]oint venture-bolaget|[Tt]he (?:joint venture|associated company|associate)) ${NAME}`,
].map((source) => new RegExp(source, 'gu'));

/** The companies that a report says are partly owned. Their sections are often headed by nothing but the name. */
export function associatesIn({ pages }: DocumentLayout): string[] {
  const texts = pages
    .flatMap((page) => page.blocks.map(({ text }) => text))
    .filter((text) => /äg[eds]|own|holds|ntresse|venture|associate/.test(text));
  const names = texts.flatMap((text) => INTRODUCTIONS.flatMap((pattern) => [...text.matchAll(pattern)]));
  return unique(names.map((found) => found[1]!.replace(/ (?:AB|ASA|AS|Oyj?|Holding)\b.*/, '')));
}
