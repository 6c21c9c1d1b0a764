// @module-tag long
import { expect, test } from 'vitest';
import { showRun } from '../../../steps/audit/runs.js';
import { defaultEmbedder, LEXICAL } from '../../../steps/llm/embed.js';
import { comparison } from '../../../steps/mart/fact-lists.js';
import { nearestDefinitions, seedDefinitions } from '../../../steps/terms/match-definitions.js';
import { pageOf } from '../../support/pdf.ts';
import { report } from '../../support/reports.ts';
import { openAi } from '../../support/servers.ts';
import { extract, newServices, query, valueOf } from '../../support/store.ts';

const table = (label, date = '2025-09-30') =>
  `# Nyckeltal\n\n^ | ${date} | 2024-09-30\n${label} | 47,5 | 49,0\nAntal anställda | 41 | 39`;

function glossary(entries) {
  const page = pageOf('# Definitioner');
  Object.entries(entries).reduce(
    (y, [title, text]) => page.paragraph(text, 40, page.text(title, 40, y, { bold: true }).y + 11, 260) + 8,
    110,
  );
  return page;
}

const LOAN_SHARE = 'Räntebärande skulder minus likvida medel i procent av fastigheternas verkliga värde.';

test('a label explained only in the glossary yields the metric, and is remembered for later reports', async () => {
  const services = await newServices();
  expect(
    valueOf(await extract(services, report({ more: [table('Lånekvot, %')], rent: '899' })), 'ltv'),
  ).toBeUndefined();
  const result = await extract(services, report({ more: [table('Lånekvot, %'), glossary({ Lånekvot: LOAN_SHARE })] }));
  expect(valueOf(result, 'ltv')).toMatchObject({ value: 47.5, label: 'Lånekvot, %' });
  expect(
    await query(services, `select definition from marts.metric_facts where metric = 'ltv' and quarter = '2025Q3'`),
  ).toEqual([{ definition: LOAN_SHARE }]);
  const { detail } = (await showRun(services, result.run_id)).phases.find(({ name }) => name === 'terms');
  expect([detail.resolved, detail.defaulted.length]).toEqual([['ltv'], services.catalogue.metrics.length - 1]);

  const later = { quarter: 4, more: [table('Lånekvot, %', '2025-12-31')] };
  expect(valueOf(await extract(services, report(later)), 'ltv').value).toBe(47.5);
  expect(valueOf(await extract(services, report({ ...later, company: 'Grannhus' })), 'ltv')).toBeUndefined();
});

test('peers are told that definitions differ when they are built from other parts, not when only the words do', async () => {
  const services = await newServices();
  const differingWith = async (company, definition) => {
    await extract(
      services,
      report({
        company,
        more: [
          table('Belåningsgrad, %'),
          glossary({ 'Belåningsgrad, %': definition, Soliditet: 'Eget kapital i procent av totala tillgångar.' }),
        ],
      }),
    );
    return (await comparison(services)).defined_differently;
  };
  await differingWith('Testhus', LOAN_SHARE);
  expect(await differingWith('Grannhus', 'Räntebärande nettoskuld dividerad med fastigheternas värde.')).toEqual([]);
  expect(await differingWith('Bruttohus', 'Räntebärande skulder i procent av totala tillgångar.')).toEqual(['ltv']);
});

test('the built-in threshold learns measures that are ours, and nothing else', async () => {
  const cases = [
    ['Lånekvot, %', LOAN_SHARE, 'ltv'],
    ['Capital strength, %', 'Equity in relation to total assets, as a percentage.', 'equity_ratio'],
    ['Beläggning, %', 'Kontrakterad hyra i procent av hyresvärde.', 'occupancy_rate'],
    ['Operating efficiency, %', 'Net operating income divided by rental income.', 'surplus_ratio'],
    [
      'Intrinsic worth, SEK',
      'Equity adding back deferred tax and derivatives, divided by the number of shares.',
      'epra_nrv_per_share',
    ],
    ['Justerad lånekvot, %', LOAN_SHARE],
    ['Bankkvot, %', 'Säkerställda räntebärande skulder i procent av fastigheternas värde.'],
    ['Hävstång, ggr', 'Räntebärande skulder i förhållande till eget kapital.'],
    ['Tomgång, %', 'Hyresvärde för vakanta lokaler i procent av totalt hyresvärde.'],
    ['Owner return, %', 'Net profit for the period as a percentage of average equity.'],
    ['Kundnöjdhet, %', 'Andel hyresgäster som i den årliga enkäten säger sig vara nöjda.'],
    ['Cash yield, SEK', 'Cash flow from operations divided by the number of shares.'],
  ];
  const services = await newServices();
  const learned = [];
  for (const [index, [title, text]] of cases.entries()) {
    const { report_id } = await extract(
      services,
      report({ company: `Bolag${index}`, more: [glossary({ [title]: text })] }),
    );
    learned.push([
      title,
      (await query(services, `select metric from raw.report_terms where report_id = '${report_id}'`))[0]?.metric,
    ]);
  }
  expect(learned).toEqual(cases.map(([title, , metric]) => [title, metric]));
});

test('another endpoint has its own dimension, its vectors meet no others, and only changes are embedded again', async () => {
  const api = await openAi(undefined, { dimensions: 96 });
  const services = await newServices({
    KVARTAL_EMBEDDING_URL: `${api.url}/v1`,
    KVARTAL_EMBEDDING_MODEL: 'local',
    OPENAI_API_KEY: 'sk-test',
  });
  const embedder = defaultEmbedder(services.settings);
  for (const own of [LEXICAL, embedder])
    expect((await nearestDefinitions(services, { runId: 'r' }, own, [LOAN_SHARE]))[0][0].key).toBe('ltv');
  expect(
    await query(services, 'select distinct vector_dims(embedding) as size from raw.definition_embeddings order by 1'),
  ).toEqual([{ size: 96 }, { size: 512 }]);
  expect(api.requests.some(({ headers }) => headers.authorization.includes('sk-test'))).toBe(false);

  api.embedded.length = 0;
  const [first, ...others] = services.catalogue.metrics;
  await seedDefinitions(
    {
      ...services,
      catalogue: {
        ...services.catalogue,
        metrics: [{ ...first, definition: { ...first.definition, en: 'Changed.' } }, ...others],
      },
    },
    'r',
    embedder,
  );
  expect(api.embedded).toEqual(['Changed.']);
  expect(
    new Set(
      (await query(services, 'select count(*) from raw.definition_embeddings group by model')).map(
        ({ count }) => count,
      ),
    ).size,
  ).toBe(1);
});

test('a glossary that the layout cannot split is split by the model, whose entries must be on the page', async () => {
  const entries = [
    { page: 4, title: 'Lånekvot', description: LOAN_SHARE },
    { page: 4, title: 'Påhittat', description: 'Eget kapital i procent av balansomslutningen.' },
  ];
  const api = await openAi(() => ({ entries }));
  const services = await newServices({ ...api.env, KVARTAL_TERM_THRESHOLDS: 'text-embedding-3-small=0.5' });
  const result = await extract(
    services,
    report({ more: [table('Lånekvot, %'), `# Definitioner\n\nmed lånekvot menas ${LOAN_SHARE}`] }),
  );
  expect([api.calls[0].name, valueOf(result, 'ltv').value]).toEqual(['glossary', 47.5]);
  expect(await query(services, 'select label, model from raw.report_terms')).toEqual([
    { label: 'Lånekvot', model: 'text-embedding-3-small' },
  ]);
});

test('when the embedding service is down, the built-in one is used', async () => {
  const result = await extract(
    await newServices({ OPENAI_API_KEY: 'sk-test' }),
    report({ more: [table('Lånekvot, %'), glossary({ Lånekvot: LOAN_SHARE })] }),
  );
  expect([valueOf(result, 'ltv').value, result.notes]).toEqual([
    47.5,
    expect.arrayContaining([expect.stringContaining('lexical embedding was used')]),
  ]);
});
