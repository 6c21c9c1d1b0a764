// Each way in which a document's words were changed or lost, in a small file that is made here.
import fs from 'node:fs';
import path from 'node:path';
import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readDocument } from '../../../adapters/documents/read-document.js';
import { ROOT } from '../../support/machine.ts';

const LIMITS = { pages: 100, pixels: 1e8, expandedBytes: 5e6 };
const sample = (type) => fs.readFileSync(path.join(ROOT, `tests/fixtures/office/sample.${type}`));
const partsOf = async (content, filename = 'file') =>
  (await readDocument({ bytes: Buffer.from(content), filename }, LIMITS)).parts;
const textOf = async (...file) =>
  (await partsOf(...file))
    .flatMap(({ tableHead, text, unread }) => [tableHead ?? [], text, unread ?? []].flat())
    .join('\n');

/** A sample with something put at the end of an element of its main part, and with further parts that it links to. */
function office(type, inserted, linked = {}) {
  const [main, end] = {
    docx: ['word/document.xml', '<w:sectPr'],
    pptx: ['ppt/slides/slide1.xml', '</p:spTree>'],
    xlsx: ['xl/worksheets/sheet1.xml', '</worksheet>'],
  }[type];
  const files = unzipSync(sample(type));
  const rels = `${path.dirname(main)}/_rels/${path.basename(main)}.rels`;
  const links = Object.keys(linked).map(
    (kind) => `<Relationship Id="x${kind}" Type="http://example.test/${kind}" Target="/added/${kind}"/>`,
  );
  files[main] = strToU8(strFromU8(files[main]).replace(end, inserted + end));
  files[rels] = strToU8(
    (files[rels] ? strFromU8(files[rels]) : '<Relationships></Relationships>').replace(
      '</Relationships>',
      `${links.join('')}$&`,
    ),
  );
  for (const [kind, xml] of Object.entries(linked)) files[`added/${kind}`] = strToU8(xml);
  return zipSync(files);
}

function compound(streams, base) {
  const file = base ? CFB.read(base, { type: 'buffer' }) : CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(streams))
    CFB.utils.cfb_add(
      file,
      name,
      typeof content === 'function' ? content(Buffer.from(CFB.find(file, name).content)) : content,
    );
  return CFB.write(file, { type: 'buffer' });
}

const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
const record = (type, body, isContainer) =>
  Buffer.concat([words((type << 16) | (isContainer ? 15 : 0), body.length), body]);
const slideCell = (attributes, ...lines) =>
  `<a:tc ${attributes}><a:txBody>${lines.map((line) => `<a:p><a:r><a:t>${line}</a:t></a:r></a:p>`).join('')}</a:txBody></a:tc>`;
const points = (...values) => values.map((value, at) => `<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`).join('');
const CHART = `<c:chart><c:ser><c:tx>${points('Hyror')}</c:tx><c:cat>${points('Q1', 'Q2')}</c:cat><c:val>${points(412, 388)}</c:val></c:ser></c:chart>`;
const PARAGRAPH = '<x><w:p><w:r><w:t>Konfidentiellt utkast</w:t></w:r></w:p></x>';
const MAIL =
  'From: ir@example.test\r\nSubject: Q3\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\nR=C3=A4ntan steg.\r\n';
const merged = Object.assign(
  utils.aoa_to_sheet([
    ['', 2025, ''],
    ['', 'Q1', 'Q2'],
    ['Hyror', 412, 388],
  ]),
  { '!merges': [utils.decode_range('B1:C1')] },
);

test.each([
  ['a raised digit in HTML', '<p>LTV 47,3<sup>1</sup> på 9 m<sup>2</sup></p>', 'LTV 47,3^1 på 9 m²'],
  ['a raised digit in RTF', String.raw`{\rtf1 LTV 47,3{\super 1}}`, '47,3^1'],
  [
    'a raised digit in Word',
    office(
      'docx',
      '<w:p><w:r><w:t>47,3</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1</w:t></w:r></w:p>',
    ),
    '47,3^1',
  ],
  [
    'a raised digit on a slide',
    office('pptx', '<a:p><a:r><a:t>47,3</a:t></a:r><a:r><a:rPr baseline="30000"/><a:t>1</a:t></a:r></a:p>'),
    '47,3^1',
  ],
  [
    "two lines in a slide's cell",
    office('pptx', `<a:tbl><a:tr>${slideCell('', 'Hyror')}${slideCell('', 412, 388)}</a:tr></a:tbl>`),
    'Hyror | 412 388',
  ],
  [
    'spanning cells in HTML',
    '<table><tr><th rowspan=2>Mkr<th colspan=2>2025<tr><th>Q1<th>Q2<tr><td>Hyror<td>412<td>388</table>',
    'Mkr | 2025 | 2025\nMkr | Q1 | Q2\nHyror | 412 | 388',
  ],
  [
    'merged cells in Excel',
    write({ SheetNames: ['A'], Sheets: { A: merged } }, { type: 'buffer', bookType: 'xlsx' }),
    ' | 2025 | 2025\n | Q1 | Q2',
  ],
  [
    'mail with long headers',
    `${'Received: from relay.example.test\r\n by mx.example.test\r\n'.repeat(200)}${MAIL}`,
    'Räntan steg.',
  ],
  ['mail from an mbox', `From ir@example.test Mon Oct 20 08:00:00 2025\r\n${MAIL}`, 'Räntan steg.'],
  ['mail in UTF-16', iconv.encode(MAIL, 'utf16'), 'Räntan steg.'],
  [
    "an RTF font's code page",
    String.raw`{\rtf1\ansi\ansicpg1252{\fonttbl{\f1\fcharset238 A;}{\f2\fcharset128 B;}}\f1 \'e8\'f8 \f2 \'93\'8c}`,
    'čř 東',
  ],
  ["an RTF file's header", String.raw`{\rtf1{\header Konfidentiellt}Text}`, 'Text\n\nKonfidentiellt'],
  [
    "a .msg file's code page",
    compound({
      '__properties_version1.0': Buffer.concat([Buffer.alloc(32), words(0x3ffd0003, 0, 1251, 0)]),
      '__substg1.0_1000001E': iconv.encode('Аренда', 'cp1251'),
    }),
    'Аренда',
  ],
  ...['docx', 'pptx', 'xlsx'].map((type) => [
    `a chart in ${type}`,
    office(type, '', { chart: CHART }),
    ' | Q1 | Q2\nHyror | 412 | 388',
  ]),
  ...['header', 'footer', 'comments', 'diagramData'].map((kind) => [
    `Word's ${kind}`,
    office('docx', '', { [kind]: PARAGRAPH }),
    'Konfidentiellt utkast',
  ]),
  [
    "Excel's comments",
    office('xlsx', '', { comments: '<comments><comment><text><t>Kolla hyran</t></text></comment></comments>' }),
    'Kolla hyran',
  ],
  [
    'a text box',
    office('docx', `<w:p><w:r><w:drawing><w:txbxContent>${PARAGRAPH}</w:txbxContent></w:drawing></w:r></w:p>`),
    'Konfidentiellt utkast',
  ],
  [
    'HTML inside Word',
    office('docx', '', { aFChunk: '<html><body><p>Inbäddad text</p></body></html>' }),
    'Inbäddad text',
  ],
  ['an object that cannot be read', office('docx', '', { oleObject: '' }), 'the embedded object'],
  [
    "a .ppt file's notes",
    compound({
      'PowerPoint Document': Buffer.concat([
        record(0x3e8, record(0xff0, record(0x3f3, words(1, 0, 0, 256, 0)), true), true),
        record(0x3ee, Buffer.alloc(0), true),
        record(0x3f0, Buffer.concat([record(0x3f1, words(256, 0)), record(0xfa8, Buffer.from('Tala lugnt'))]), true),
      ]),
    }),
    'Tala lugnt',
  ],
])('%s', async (_name, content, expected) => expect(await textOf(content)).toContain(expected));

// LibreOffice saved one text, one workbook and one slide in each of their formats. The .ppt has lost its thumbnail.
const ON_A_SHEET = ['Kolla hyran', 'Konfidentiellt utkast', 'Endast för styrelsen'];
const IN_A_TEXT = [...ON_A_SHEET, 'Fastighetsbeståndet växte.', 'En slutnot'];

test.each([
  ['doc', IN_A_TEXT],
  ['docx', IN_A_TEXT],
  ['rtf', IN_A_TEXT],
  ['xls', ON_A_SHEET],
  ['xlsx', ON_A_SHEET],
  ['ppt', []],
  ['pptx', []],
])(
  'a .%s file keeps its raised digits, text boxes, notes and margins, but not what was deleted',
  async (type, more) => {
    const text = (await textOf(fs.readFileSync(path.join(ROOT, `tests/fixtures/margins/margins.${type}`)))).replaceAll(
      '\u00ad',
      '',
    );
    const expected = ['Belåningsgrad 47,3^1 – på 9 m² och 47,31', 'Text i en ruta', ...more];
    expect(expected.filter((phrase) => !text.includes(phrase))).toEqual([]);
    expect(text).not.toMatch(/Struket|Page/);
  },
);

test('script is no text, however long the preamble', async () => {
  expect((await textOf(`<script>${'var secret = 1;\n'.repeat(900)}</script><p>Hyror</p>`)).trim()).toBe('Hyror');
});

const withWord = (at, value) =>
  compound({ WordDocument: (stream) => (stream.writeUInt16LE(value, at), stream) }, sample('doc'));

function understated() {
  const bytes = Buffer.from(zipSync({ 'word/document.xml': new Uint8Array(20e6) }));
  bytes.writeUInt32LE(100, 22);
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['a .doc with a password', withWord(10, 0x100), 'password'],
  ['a .ppt with a password', compound({ 'Current User': words(0, 0, 20, 0xf3d1c4df) }, sample('ppt')), 'password'],
  ['Word 6', withWord(2, 101), 'Word 95 or earlier'],
  ['an archive that understates its size', understated(), 'KVARTAL_MAX_EXPANDED_MB'],
  ['deep HTML', '<div>'.repeat(200_000), 'nested deeper'],
  ['deep XML', `<?xml version="1.0"?>${'<a>'.repeat(200_000)}`, 'nested deeper'],
  ['deep JSON', '{"a":'.repeat(200_000), 'nested deeper'],
])('%s is refused with its cause', async (_name, content, cause) => expect(partsOf(content)).rejects.toThrow(cause));
