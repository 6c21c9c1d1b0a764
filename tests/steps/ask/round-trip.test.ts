import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCompany } from '../../../domain/companies.js';
import { intentOf } from '../../../domain/library/questions.js';
import { says } from '../../../domain/language/word-lists.js';
import { measuresOf } from '../../../domain/mart/measures.js';
import { catalogue } from '../../support/reading.ts';
import { wordingsOf, writeQuestion } from './question-writer.ts';

const SEED = 1;
const known = ['Tallkotte Logistik', 'Ängsgården Fastigheter AB', 'M2 Asset Management'].map((name) =>
  newCompany(name),
);
const companies = known.map(({ id, name }) => ({ id, names: [name, name.split(' ')[0]] }));
const read = (question) => intentOf(question, catalogue, known, '2025-09-30');
const isDeclined = ({ route, unused }) => route !== 'metrics' || unused.length > 0;

const draws = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 50_000 });
let drawn = 0;
const pick = (list) => list[draws[drawn++ % draws.length] % list.length];

const measures = measuresOf(catalogue);
const everyday = measures.flatMap((measure) =>
  (catalogue.wordLists[`asked_as_${measure.key}`] ?? []).flatMap(wordingsOf).map((wording) => ({ measure, wording })),
);
// A name that is another measure's everyday name means that one: a "change in value" is an amount.
const names = measures
  .flatMap((measure) => Object.values(measure.name).map((wording) => ({ measure, wording })))
  .filter(
    ({ measure, wording }) => !everyday.some((own) => own.measure !== measure && own.wording === wording.toLowerCase()),
  );
/** A word for debt in general ranks companies on the comparable measure. */
function write(own) {
  const { question, query } = writeQuestion(pick, { ...own, language: pick(['en', 'sv']), companies });
  if (query.order && query.companies.length !== 1 && own.measure.key === 'ltv' && says(own.wording, 'ask_levered'))
    query.measures = ['net_debt_to_property_value_pct'];
  return { question, query };
}
const written = [...names, ...everyday, ...names, ...names, ...names].map(write);

test('a question is read as the query that it was written from, or declined', () => {
  const readings = written.map((own) => ({ ...own, got: read(own.question) }));
  const answered = readings.filter(({ got }) => !isDeclined(got));
  const misread = answered.filter(({ got, query }) => !isDeepStrictEqual(got.query, query));
  expect(misread.map(({ question }) => question)).toEqual([]);
  expect(answered.length / readings.length).toBeGreaterThan(0.9);
});

test('a year, a currency or a stray word that is added to a question is never dropped', () => {
  const dropped = written.slice(0, 300).flatMap(({ question, query }) => {
    const longer = `${question.replace('?', '')} ${pick(['2019', 'in DKK', 'Oslo', '77'])}`;
    const got = read(longer);
    return !isDeclined(got) && isDeepStrictEqual(got.query, query) ? [longer] : [];
  });
  expect(dropped).toEqual([]);
});

test("a measure's name alone tells the language, whatever the company is called", () => {
  const mistaken = measures
    .filter(({ name }) => name.en !== name.sv)
    .flatMap(({ name }) =>
      ['en', 'sv']
        .filter((language) => read(`Ängsgården ${name[language]}`).language !== language)
        .map((own) => name[own]),
    );
  expect(mistaken).toEqual([]);
});
