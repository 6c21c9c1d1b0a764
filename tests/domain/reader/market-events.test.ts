import { expect, test } from 'vitest';
import { monthOf } from '../../../domain/periods.js';
import { isAfterClose } from '../../../domain/reader/identity/publication-day.js';
import { withdrawsDividend } from '../../../domain/reader/shares/withdrawn-dividend.js';

const end = monthOf(2025, 3);

test.each([
  ['Informationen lämnades för offentliggörande den 24 april 2025 kl. 17.45.', true],
  ['Informationen lämnades för offentliggörande 24.04.2025 kl. 08:00.', false],
  ['Informationen lämnades för offentliggörande den 24 april 2025 kl. 17.00.', false],
  ['Informationen lämnades för offentliggörande den 24 april 2025.', false],
  ['The information was submitted for publication at 6:15 p.m. CEST on 24 April 2025.', true],
  ['The information was submitted for publication at 7 pm on 24 April 2025.', true],
  ['The information was submitted for publication at 12:30 p.m. on 24 April 2025.', false],
  ['The information was submitted for publication on 24 April 2025 at 18:00 EEST.', false],
  ['The information was submitted for publication on 23 April 2025 at 19:00.', false],
])('after the close on 24 April: %s', (text, expected) => {
  expect(isAfterClose([text], end, '2025-04-24')).toBe(expected);
});

test.each([
  ['Styrelsen har beslutat att dra tillbaka förslaget om utdelning.', true],
  ['Årsstämman 2025 beslutade att ingen utdelning lämnas.', true],
  ['The Board has withdrawn its dividend proposal.', true],
  ['The meeting resolved that no dividend be paid for 2024.', true],
  ['The meeting resolved that no dividend be paid for 2023.', false],
  ['Årsstämman 2024 beslutade att ingen utdelning lämnas.', false],
  ['Stämman beslutade att ingen utdelning lämnas på preferensaktier.', false],
  ['Årsstämman beslutade om en utdelning om 2,00 kr per aktie.', false],
])('the dividend for 2024 is withdrawn: %s', (text, expected) => {
  expect(withdrawsDividend([text], { end, monthsIntoYear: 3 })).toBe(expected);
});
