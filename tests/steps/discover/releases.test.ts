import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { classifyRelease } from '../../../domain/discovery/releases.js';
import { searchFor } from '../../../steps/discover/discover.js';
import { mfn } from '../../../steps/discover/mfn.js';
import { SHARED } from '../../support/machine.ts';
import { site } from '../../support/servers.ts';
import { newServices } from '../../support/store.ts';

const kindOf = ({ type, periodEnd }) => [type, periodEnd].filter(Boolean).join(' ');

test.each([
  ['Delårsrapport för tredje kvartalet', '2025-10-20', 'interim 2025-09-30'],
  ['Halvårsrapport 2025', '2025-07-10', 'interim 2025-06-30'],
  ['Interim report Q1 2025: strong letting ahead of 2026', '2025-04-20', 'interim 2025-03-31'],
  ['Year-end report January–December', '2026-02-10', 'year_end 2025-12-31'],
  ['Testhus publicerar årsredovisningen för 2025', '2026-03-20', 'annual 2025-12-31'],
  ['Invitation to the presentation of the year-end report 2025', '2026-01-20', 'none'],
  ['Testhus tidigarelägger delårsrapporten för tredje kvartalet', '2025-10-02', 'none'],
  ['Finansiell kalender 2026', '2025-11-02', 'none'],
])('"%s" of %s is %s', (title, published, kind) => expect(kindOf(classifyRelease({ title, published }))).toBe(kind));

// Model-labelled, by line number. Every other line announces no report.
const RECORDED = {
  'annual 2024-12-31': [94, 95],
  'annual 2025-12-31': [2, 3, 12, 13, 26, 27, 28, 29, 41, 42, 46, 51, 52, 61, 62, 67, 68, 84, 85, 105, 106],
  'year_end 2025-12-31': [24, 25, 102],
  'interim 2025-03-31': [96, 97],
  'interim 2025-06-30': [98, 99],
  'interim 2025-09-30': [22, 23, 100, 101],
  'interim 2026-03-31': [32, 33],
  'interim 2026-06-30': [34],
};
const recorded = (name) => fs.readFileSync(path.join(SHARED, 'discovery', name), 'utf8');

test.skipIf(!SHARED)('every recorded release is classified right', () => {
  const found = {};
  for (const [index, line] of recorded('releases.tsv').trimEnd().split('\n').entries()) {
    const [, published, title] = line.split('\t');
    if (index) (found[kindOf(classifyRelease({ title, published }))] ??= []).push(index + 1);
  }
  expect(found).toEqual({ ...RECORDED, none: expect.any(Array) });
});

test.skipIf(!SHARED).each([
  ['feed_null_tags.json', 'interim 2022-09-30'],
  ['feed_cision_gomspace.json', 'interim 2026-06-30'],
])('the recorded %s is read', async (name, kind) => {
  const id = JSON.parse(recorded(name)).items[0].author?.entity_id ?? 'any';
  const feed = await site({ [`/v1/feed/${id}`]: recorded(name) });
  const [first] = await mfn.list(
    searchFor(await newServices({ KVARTAL_MFN_FEED_URL: feed.url }), 'run', { name, mfn_entity_id: id }),
  );
  expect([kindOf(first), (await first.leads())[0].url]).toEqual([kind, expect.stringMatching(/\.pdf$/)]);
});
