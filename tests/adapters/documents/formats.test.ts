// The files in fixtures/office were saved by LibreOffice. The others are made here.
import fs from 'node:fs';
import path from 'node:path';
import { CFB } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../adapters/decode-text.js';
import { ROOT } from '../../support/machine.ts';
import { fileWith, kvartal, newStore, scratch } from '../../support/store.ts';

const OFFICE = path.join(ROOT, 'tests/fixtures/office');
const PHRASE = 'Hyresgästen återlämnade förrådet på Öland.';

function outlookMessage(subject, body) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, '__properties_version1.0', Buffer.alloc(32));
  CFB.utils.cfb_add(file, '__substg1.0_0037001F', Buffer.from(subject, 'utf16le'));
  CFB.utils.cfb_add(file, '__substg1.0_1000001F', Buffer.from(body, 'utf16le'));
  return CFB.write(file, { type: 'buffer' });
}

const MADE = {
  'sample.msg': outlookMessage('Lokalen', PHRASE),
  'sample.eml': `From: ir@example.test\r\nSubject: Lokalen\r\nContent-Type: text/plain; charset=iso-8859-1\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(PHRASE, 'latin1').toString('base64')}\r\n`,
  'sample.txt': iconv.encode(PHRASE, 'utf16'),
  'sample.md': `# Lokalen\n\n${PHRASE.normalize('NFD')}`,
  'sample.csv': iconv.encode(`Utfall;\r\n;\r\nPost;Mkr\r\n${PHRASE};41,5\r\n`, 'win1252'),
  'sample.json': `\ufeff${JSON.stringify({ notes: [{ text: PHRASE }] })}`,
  'sample.xml': Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?><notes><note>${PHRASE}</note></notes>`,
    'latin1',
  ),
  'misnamed.txt': fs.readFileSync(path.join(OFFICE, 'sample.docx')),
};

test('a file of each format is found by a phrase with å, ä and ö, with its page, slide or sheet', async () => {
  const [env, folder] = [await newStore(), scratch()];
  fs.cpSync(OFFICE, folder, { recursive: true });
  for (const [name, content] of Object.entries(MADE)) fs.writeFileSync(path.join(folder, name), content);
  expect(await kvartal(env, 'ingest', folder)).toMatchObject({ status: 0, stderr: '' });
  const { lines } = await kvartal(env, 'search', 'återlämnade förrådet på Öland', '--limit', '50', '--json');
  const hits = Object.fromEntries(lines.filter(({ text }) => text.includes(PHRASE)).map((hit) => [hit.file, hit]));
  expect(Object.keys(hits).sort()).toEqual(fs.readdirSync(folder).sort());
  expect(['pdf', 'ppt', 'pptx'].map((type) => hits[`sample.${type}`].page)).toEqual([1, 2, 2]);
  expect(hits['sample.xlsx']).toMatchObject({
    section: expect.stringContaining('Utfall'),
    text: expect.stringContaining('Belopp, Mkr'),
  });
});

const RUSSIAN = 'Выручка за третий квартал выросла, а стоимость недвижимости не изменилась.';

test.each([
  ['win1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['win1251', `${'<p>The revenue of the company grew in the quarter.</p>'.repeat(20)}<p>${RUSSIAN}</p>`],
  ['win1253', 'Τα έσοδα της εταιρείας αυξήθηκαν το τρίτο τρίμηνο και η αξία των ακινήτων δεν άλλαξε.'],
  ['shift_jis', '当社の第三四半期の売上高は前年同期に比べて増加しました。'],
  ['gbk', '公司第三季度的收入比去年同期增长了百分之五，房地产的价值没有变化。'],
  ['euc-kr', '회사의 3분기 매출은 전년 동기보다 증가했으며 부동산의 가치는 변하지 않았습니다.'],
  ['win1252', 'åäöÅÄÖ éèüæø åäöÅÄÖ'],
  ['cp850', `${'┌──┬──┐\n│År│Hö│\n└──┴──┘\n'.repeat(9)}${PHRASE}`],
])('undeclared %s is detected (%#)', async (encoding, text) => {
  expect(await decodeText(iconv.encode(text, encoding))).toBe(text);
});

test('a damaged file is named, and the batch goes on', async () => {
  const damaged = ['docx', 'doc', 'xlsx', 'pptx', 'epub', 'pdf'].map((type) =>
    fileWith(`cut.${type}`, fs.readFileSync(path.join(OFFICE, `sample.${type}`)).subarray(0, 900)),
  );
  const { lines, status, stderr } = await kvartal(
    await newStore(),
    'ingest',
    ...damaged,
    fileWith('empty.txt', ''),
    fileWith('whole.txt', PHRASE),
    '--json',
  );
  expect([status, lines.map(({ error }) => Boolean(error))]).toEqual([1, [...Array(7).fill(true), false]]);
  for (const file of damaged) expect(stderr).toContain(`${file}: `);
});
