const NUMBER = /\d+(?:[.,]\d+|[ \u00a0\u202f]\d{3}(?!\d))*/g;

/** The numbers of a text as they are written, without their signs and spaces. */
export const numbersIn = (text: string): string[] => (text.match(NUMBER) ?? []).map((own) => own.replace(/\s/g, ''));

/** The numbers of a model's text that stand in none of the texts that it was to rest on. */
export function unfoundedNumbers(text: string, sources: string[]): string[] {
  const known = new Set(sources.flatMap(numbersIn));
  return numbersIn(text).filter((own) => !known.has(own));
}
