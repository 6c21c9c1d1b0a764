import { expect, test } from 'vitest';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { pdfOf } from '../../support/pdf.ts';
import { extract, newServices } from '../../support/store.ts';

const keyFigures = (remark) => `# Nyckeltal

  ^ | jan–sep 2025 ${remark} | jan–sep 2024 ${remark}
  Soliditet, % | 41,5 | 40,2
  Räntetäckningsgrad, ggr | 2,9 | 2,7
  Ekonomisk uthyrningsgrad, % | 93,1 | 92,4
  Genomsnittlig ränta, % | 3,2 | 3,5`;

test('a report is not clean when its table of key figures was set aside, and a note says why', async () => {
  const services = await newServices();
  const discarded = await extract(services, await pdfOf([STATEMENTS, keyFigures('blå')]));
  expect(discarded.signal).toBe('partial_fallback');
  expect(discarded.notes).toContainEqual(expect.stringMatching(/page 3 was set aside, with 4 metrics.*blå/));

  const whole = await extract(services, await pdfOf([STATEMENTS, keyFigures('')]));
  expect(whole.signal).toBe('clean');
  expect(whole.notes.join()).not.toContain('set aside');
});
