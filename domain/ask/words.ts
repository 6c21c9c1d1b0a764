import type { Query } from '../figures/query.js';
import { phrasesOf } from '../language/word-lists.js';
import { fold, matchesIn } from '../text.js';
import { askedPattern } from './phrases.js';

export interface Stretch {
  start: number;
  end: number;
}

export interface Token extends Stretch {
  text: string;
}

/** Whether the finished query says what some words said. */
export type Shows = (query: Query) => boolean;

const USED = '|';
const TOKEN = /[\p{L}\p{N}]+|[<>€$£%]/gu;
// "M2" can be a company, but not after "per", and "m2" not after a number or a preposition either.
const SQUARE_METRES = /[mM]²|(?<=\bper |\/ ?)[mM]2\b|(?<=(?:\b\d{1,3}|\bin?|[,(]) ?)m2\b/g;

/**
 * A question's words, folded. A word can be taken once, and only with a test of how it shows in the query.
 * What is not taken, or does not show in the end, was not understood.
 */
export class Words {
  /** The text with what is taken blanked out. */
  text: string;
  readonly whole: string;
  private readonly taken: (Stretch & { shows: Shows })[] = [];

  constructor(private readonly question: string) {
    this.whole = this.text = fold(question.replace(SQUARE_METRES, 'sqm'))
      .replaceAll(USED, ' ')
      .replace(/['’]s\b|:s\b|'(?![a-z\d])/g, '')
      .replace(/\s+/g, ' ');
  }

  use({ start, end }: Stretch, shows: Shows): void {
    this.text = this.text.slice(0, start) + USED.repeat(end - start) + this.text.slice(end);
    this.taken.push({ start, end, shows });
  }

  /** The phrases of a list that are not taken yet. */
  find(list: string): Token[] {
    return matchesIn(this.text, askedPattern(`ask_${list}`)).map(tokenOf);
  }

  has(list: string): boolean {
    return this.find(list).length > 0;
  }

  /** Takes every phrase of a list, and says whether there was one. */
  take(list: string, shows: (query: Query, phrase: Token) => boolean): boolean {
    const found = this.find(list);
    for (const phrase of found) this.use(phrase, (query) => shows(query, phrase));
    return found.length > 0;
  }

  /** Takes every match that `read` makes something of. */
  takeEach<T>(
    source: string,
    read: (match: RegExpExecArray) => T | undefined,
    shows: (query: Query, result: T) => boolean,
  ): T[] {
    return [...this.text.matchAll(new RegExp(source, 'g'))].flatMap((match) => {
      const result = read(match);
      if (result === undefined) return [];
      this.use(tokenOf(match), (query) => shows(query, result));
      return [result];
    });
  }

  tokens(): Token[] {
    return [...this.text.matchAll(TOKEN)].map(tokenOf);
  }

  /** The text of a stretch, unless a part of it is taken. */
  free(start: number, end: number): string | undefined {
    const text = this.text.slice(start, end);
    return text.includes(USED) ? undefined : text;
  }

  /** What was written between two stretches, whether it is taken or not. */
  between(left: Stretch, right: Stretch): string {
    return this.whole.slice(left.end, right.start).trim();
  }

  /** A folded word as it was typed. */
  typed(word: string): string {
    return this.question.match(TOKEN)?.find((own) => fold(own) === word) ?? word;
  }

  /** Every word as it was typed, in order. Of two that fold alike, such as "är" and "år", each keeps its own accents. */
  spellings(): string[] {
    const typed: string[] = [...(this.question.normalize('NFC').match(TOKEN) ?? [])];
    return (this.whole.match(TOKEN) ?? []).map((word) => {
      const at = typed.findIndex((own) => fold(own) === word);
      return at < 0 ? word : typed.splice(at, 1)[0]!;
    });
  }

  /** Takes the words of a list that are typed with the same accents: "är" is not "år", nor "an" "än". */
  skipAsSpelled(list: string): void {
    const spellings = phrasesOf(`ask_${list}`);
    const typed = this.question.normalize('NFC').toLowerCase().match(TOKEN) ?? [];
    for (const word of spellings.map(fold)) {
      const spelled = typed.filter((own) => fold(own) === word);
      const places = [...this.whole.matchAll(TOKEN)].map(tokenOf).filter(({ text }) => text === word);
      for (const [at, place] of places.entries()) if (spellings.includes(spelled[at]!)) this.use(place, () => true);
    }
  }

  /** The words that the query does not account for, as they were typed. */
  unusedBy(query: Query): string[] {
    const dropped = this.taken.filter(({ shows }) => !shows(query));
    return [...this.tokens(), ...dropped]
      .sort((a, b) => a.start - b.start)
      .flatMap(({ start, end }) => this.whole.slice(start, end).match(TOKEN) ?? this.whole.slice(start, end).trim())
      .map((word) => this.typed(word));
  }
}

const tokenOf = ({ 0: text, index }: RegExpExecArray): Token => ({ text, start: index, end: index + text.length });
