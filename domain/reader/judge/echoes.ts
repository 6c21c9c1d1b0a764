import type { DocumentLayout } from '../../layout/types.js';
import type { Candidate } from '../types.js';

const MIN_DIGITS = 5;

const digitsOf = (text: string): string => text.replace(/[−–]/, '-').replace(/[^\d,.-]/g, '');

/** Notes the figures whose size or digits something else in the report bears out, although it is not a candidate that could win. */
export function markEchoes(candidates: Candidate[], { pages }: DocumentLayout): void {
  const isInSentence = (own: Candidate) =>
    candidates.some(
      ({ metric, form, value, standing }) =>
        metric === own.metric && form === 'prose' && value === own.value && standing !== 'excluded',
    );
  // OCR does not make the same long number twice by mistake.
  const isOnOtherPage = ({ printed, page }: Candidate) =>
    printed.replace(/\D/g, '').replace(/0+$/, '').length >= MIN_DIGITS &&
    pages.some(
      ({ number, tables }) =>
        number !== page &&
        tables.some(({ rows }) =>
          rows.some(({ cells }) => cells.some((cell) => cell && digitsOf(cell.text) === digitsOf(printed))),
        ),
    );
  for (const candidate of candidates) {
    if (candidate.metric.unit === 'shares') candidate.isInSentenceToo = isInSentence(candidate);
    if (candidate.isOcr) candidate.isReadTwice = isOnOtherPage(candidate);
  }
}
