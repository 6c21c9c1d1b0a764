// Outcome, estimate and deviation in words, a section for each source.
import { changeText } from '../ask/wording.js';
import { formatValue, rounded } from '../display/format.js';
import type { AgainstSource, Deviation } from '../estimates/types.js';
import type { Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import type { Line, Section } from './brief.js';
import { phrasesFor } from './phrases.js';

export function estimateSections(
  { company, quarter, estimates = [] }: { company: string; quarter: string; estimates?: AgainstSource[] },
  measures: Measure[],
  language: Language,
  reportId: string,
): Section[] {
  const { say, subject, amount, line } = phrasesFor(measures, language, reportId);

  function lineOf({ estimate, figure, difference, percent, verdict }: Deviation): Line {
    const measure = measures.find(({ key }) => key === estimate.metric);
    const currency = estimate.currency ?? figure?.currency ?? null;
    const value = formatValue(rounded(estimate.value, 2), measure?.unit ?? 'count', currency, language);
    const expected = say('estimate', { value });
    if (!figure || !measure) {
      const span = (estimate.basis === 'ytd' || estimate.basis === 'r12') && say(estimate.basis);
      const name = [measure?.name[language] ?? estimate.label ?? estimate.metric, span].filter(Boolean).join(', ');
      return { text: `${name}: ${say('no_outcome')}, ${expected}`, figures: [] };
    }
    if (difference === null) return line(subject(figure), figure, expected, say(verdict));
    const sizes =
      measure.unit === 'percent'
        ? [changeText(difference, measure, language)]
        : [
            `${difference > 0 ? '+' : ''}${amount(figure, difference)}`,
            percent === null ? undefined : changeText(percent, measure, language),
          ];
    return line(subject(figure), figure, expected, ...(difference ? sizes : []), say(verdict));
  }

  return estimates.map(({ source, deviations, more }) => ({
    key: 'estimates',
    title: say('estimates', { source }),
    lines: [
      ...deviations.map(lineOf),
      ...(more ? [{ text: say('more_estimates', { count: more, company, quarter }), figures: [] }] : []),
    ],
  }));
}
