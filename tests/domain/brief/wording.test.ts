import { expect, test } from 'vitest';
import { briefText } from '../../../domain/brief/formats.js';
import { wordBrief } from '../../../domain/brief/wording.js';
import { changeBetween } from '../../../domain/figures/changes.js';
import { measuresOf } from '../../../domain/mart/measures.js';
import { catalogue, figure } from '../../support/figures.ts';

function textOf({ own, base, ...more }) {
  const now = figure('ltv', '2025Q3', 50, own);
  const brief = {
    ...{ report: { id: 'r', name: 'r.pdf' }, ladder: null, moves: [], peers: [], segments: [], credit: [] },
    ...{ restated: [], flagged: [], missing: [], unresolved: [], peer_groups: [] },
    ...{ commitments: [], past_guidance: [], ratings: [], excerpts: [] },
    headline: [{ figure: now, on_quarter: changeBetween(figure('ltv', '2025Q2', 5, base), now, 'percent') }],
    ...more,
  };
  return briefText(wordBrief(brief, measuresOf(catalogue()), catalogue().reasons, 'en'));
}

test.each([
  [{}, 'Nothing is restated or flagged', true],
  [{ base: { flags: ['odd'] } }, '+45 points q/q (flagged base)', false],
  [{ base: { notes: [{ code: 'restated', value: 5, in: '2025-09-30' }] } }, 'q/q (restated base)', false],
  [{ base: { origin: 'corrected' } }, 'q/q (corrected base)', true],
  [{ own: { notes: [{ code: 'split_adjusted', as_printed: 25 }] } }, 'adjusted for a later split', true],
  [{ unresolved: [{ metric: 'ltv' }] }, 'Named in the report, but not read: Loan-to-value', false],
])('a first take says only what is known: %j', (given, words, isClear) => {
  expect(textOf(given)).toContain(words);
  expect(textOf(given).includes('Nothing is restated or flagged')).toBe(isClear);
});
