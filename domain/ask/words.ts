import { findAllIn, says } from '../language/word-lists.js';
import { fold } from '../text.js';

export interface Token {
  text: string;
  start: number;
  end: number;
}

const USED = '|';

/** A question's words, folded. Each rule takes the ones that it understands, and what is left at the end was not understood. */
export class Words {
  text: string;

  constructor(private readonly question: string) {
    this.text = fold(question)
      .replaceAll(USED, ' ')
      .replace(/['’]s\b|:s\b|'(?![a-z])/g, '')
      .replace(/\s+/g, ' ');
  }

  use(start: number, end: number): void {
    this.text = this.text.slice(0, start) + USED.repeat(end - start) + this.text.slice(end);
  }

  has(list: string): boolean {
    return says(this.text, `ask_${list}`);
  }

  /** Takes every phrase of a list, and says whether there was one. */
  take(list: string): boolean {
    const found = findAllIn(this.text, `ask_${list}`);
    for (const { index, 0: phrase } of found) this.use(index, index + phrase.length);
    return found.length > 0;
  }

  /** Takes every match that `read` makes something of. */
  takeEach<T>(source: string, read: (match: RegExpExecArray) => T | undefined): T[] {
    return [...this.text.matchAll(new RegExp(source, 'g'))].flatMap((match) => {
      const result = read(match);
      if (result === undefined) return [];
      this.use(match.index, match.index + match[0].length);
      return [result];
    });
  }

  tokens(): Token[] {
    return [...this.text.matchAll(/[\p{L}\p{N}]+|[<>€$]/gu)].map(({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
    }));
  }

  /** The text of a stretch, unless a part of it is taken. */
  free(start: number, end: number): string | undefined {
    const text = this.text.slice(start, end);
    return text.includes(USED) ? undefined : text;
  }

  /** The words that no rule took, as they were typed. */
  unused(): string[] {
    const typed = this.question.match(/[\p{L}\p{N}]+/gu) ?? [];
    return this.tokens().map(({ text }) => typed.find((word) => fold(word) === text) ?? text);
  }
}
