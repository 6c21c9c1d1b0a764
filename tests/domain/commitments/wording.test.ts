import { describe, expect, it } from 'vitest';
import type { Commitment } from '../../../domain/commitments/types.js';
import { commitmentWords } from '../../../domain/commitments/wording.js';
import { commitment, rating } from './rows.js';

const measures = [
  { key: 'ltv', unit: 'percent', name: { en: 'Loan-to-value', sv: 'Belåningsgrad' } },
  { key: 'icr', unit: 'multiple', name: { en: 'ICR', sv: 'ICR' } },
  { key: 'income', unit: 'money', name: { en: 'Income', sv: 'Resultat' } },
] as const;
const [en, sv] = [commitmentWords([...measures], 'en'), commitmentWords([...measures], 'sv')];
const guidance = { kind: 'guidance', metric: 'income', currency: 'SEK', for_period_end: '2026-12-31' } as const;

describe('commitments in words', () => {
  it.each<[Partial<Commitment>, string]>([
    [
      { high: 60, outcome: 46.2, headroom: 13.8, value_fall_pct: 23 },
      'Covenant, loan-to-value: at most 60 %; outcome 46.2 %, headroom 13.8 pp, values can fall 23 %',
    ],
    [
      { high: 60, outcome: 62, headroom: -2, value_fall_pct: -3.3, is_outcome_flagged: true },
      'Covenant, loan-to-value: at most 60 %; outcome 62 %, in breach by 2 pp, the outcome is flagged',
    ],
    [
      { kind: 'target', metric: 'icr', low: 2, outcome: 2.9, headroom: 0.9, rate_rise_bp: 180.4, status: 'new' },
      'Target, ICR: at least 2 x; outcome 2.9 x, headroom 0.9 x, the average rate can rise 180 bp',
    ],
    [
      { ...guidance, low: 820e6, high: 850e6, status: 'raised', previous: 530e6, outcome_to_date: 611e6 },
      'Guidance for 2026, income: 820–850 MSEK, raised from 530 MSEK; 611 MSEK so far this year',
    ],
    [
      { ...guidance, low: 600e6, high: 600e6, outcome: 611e6, headroom: -11e6 },
      'Guidance for 2026, income: 600 MSEK; outcome 611 MSEK, 11 MSEK above the guidance',
    ],
    [{ ...guidance, metric: null, status: 'withdrawn' }, 'Guidance for 2026: withdrawn'],
    [
      { kind: 'target', metric: 'income', measure: 'growth', low: 10, qualifier: 'over a cycle' },
      'Target, income: growth of at least 10 % a year; qualified by “over a cycle”',
    ],
    [{ kind: 'target', metric: null, low: 50, quote: 'Half is paid out.' }, 'Target: “Half is paid out.”'],
  ])('%j', (own, expected) => expect(en.line(commitment(own))).toBe(expected));

  it('speaks Swedish', () => {
    expect(sv.line(commitment({ high: 60, outcome: 46.2, headroom: 13.8, value_fall_pct: 23 }))).toBe(
      'Kovenant, belåningsgrad: högst 60 %; utfall 46,2 %, marginal 13,8 procentenheter, värdena kan falla 23 %',
    );
  });

  it('says what a rating and its outlook were before', () => {
    const raised = rating({ outlook: 'stable', status: 'raised', previous_rating: 'Baa3' });
    expect(en.ratingLine(raised)).toBe("Moody's Baa2, stable outlook, raised from Baa3");
    const turned = rating({ outlook: 'negative', previous_outlook: 'stable', status: 'unchanged' });
    expect(sv.ratingLine(turned)).toBe("Moody's Baa2, negativa utsikter (tidigare stabila)");
  });
});
