import { findAllIn, isOnly, says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { unique } from '../../lists.js';

const NAME = String.raw`(\p{Lu}[\p{L}\d&-]{2,}(?: \p{Lu}[\p{L}\d&-]+){0,2})`;
const NAME_AFTER = new RegExp(`^ ${NAME}`, 'u');
const NAME_BEFORE = new RegExp(`${NAME}(?: \\(publ\\))? $`, 'u');

function namesIn(printed: string): string[] {
  // Lists have no sign for a percentage, and folding must keep every letter in its place.
  const text = printed.replace(/(\d)[.,](\d)/g, '$1$2').replace(/ ?%/g, ' pct');
  return [
    ...findAllIn(text, 'introduces_associate').map((found) =>
      NAME_AFTER.exec(text.slice(found.index + found[0].length)),
    ),
    ...findAllIn(text, 'is_partly_owned').map((found) => NAME_BEFORE.exec(text.slice(0, found.index))),
  ].flatMap((found) => found?.[1] ?? []);
}

/** The companies that a report says are partly owned. Their sections are often headed by nothing but the name. */
export function associatesIn({ pages }: DocumentLayout): string[] {
  const texts = pages.flatMap((page) => page.blocks.map(({ text }) => text)).filter((text) => says(text, 'ownership'));
  return unique(
    texts.flatMap(namesIn).map((name) =>
      name
        .split(' ')
        .filter((word) => !isOnly(word, 'legal_form') && !isOnly(word, 'public_legal_form') && !isOnly(word, 'holding'))
        .join(' '),
    ),
  );
}
