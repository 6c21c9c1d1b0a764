import { expect, test } from 'vitest';
import { firstTake } from '../../../steps/brief/first-take.js';
import { report } from '../../support/reports.ts';
import { openAi } from '../../support/servers.ts';
import { extract, newServices, withSettings } from '../../support/store.ts';

test("a model's opening is cited and paid for once, and gives way to the usual one if a number is its own", async () => {
  const model = await openAi(({ data }) => {
    const rests_on = [data.lines.find(({ text }) => /^(Rental income|Hyresintäkter)/.test(text)).number];
    const texts = [
      'Rent reached 900 MSEK.',
      'That is growth.',
      data.language === 'en' ? 'It is up 12.5 %.' : 'Upp 100 MSEK.',
    ];
    return { sentences: texts.map((text) => ({ text, rests_on })) };
  });
  const services = await newServices({ ...model.env, KVARTAL_TIERS: 'layout' });
  await extract(services, report());
  const openings = () => model.calls.filter(({ name }) => name === 'opening');
  expect((await firstTake(services, 'testhus', undefined, 'en')).opening_by).toBe('rules');
  expect(openings()).toEqual([]);

  const byModel = withSettings(services, { KVARTAL_OPENING: 'model' });
  await firstTake(byModel, 'testhus', undefined, 'en');
  expect(await firstTake(byModel, 'testhus', undefined, 'en')).toMatchObject({
    opening: [{ text: 'Rent reached 900 MSEK (p. 2).' }, {}, { text: 'It is up 12.5 % (p. 2).' }],
    footer: expect.stringContaining('written by a language model'),
  });
  expect(openings()).toHaveLength(1);
  expect(await firstTake(byModel, 'testhus', undefined, 'sv')).toEqual(
    await firstTake(services, 'testhus', undefined, 'sv'),
  );
});
