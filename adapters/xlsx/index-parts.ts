// The parts of a workbook that list its sheets and formats. They are written last, when those are known.
import { DECLARATION, escaped, NAMESPACES, relationsXml, SCHEMAS } from './xml.js';

export interface WrittenSheet {
  name: string;
  filterRange: string | undefined;
}

export const GENERAL = 'General';
// Lower ids are Excel's own formats.
const FIRST_FORMAT_ID = 164;

export const sheetFile = (at: number): string => `sheet${at + 1}.xml`;

/** A cell's style is its format's place in `formats`, of which the first is the general one. */
function stylesXml(formats: string[]): string {
  const idOf = (at: number) => (at ? FIRST_FORMAT_ID + at : 0);
  const own = formats.map((format, at) => `<numFmt numFmtId="${idOf(at)}" formatCode="${escaped(format)}"/>`).slice(1);
  const plain = 'fontId="0" fillId="0" borderId="0"';
  const styles = formats.map((_, at) => `<xf numFmtId="${idOf(at)}" ${plain} xfId="0" applyNumberFormat="1"/>`);
  return [
    `${DECLARATION}<styleSheet ${NAMESPACES}>`,
    own.length ? `<numFmts count="${own.length}">${own.join('')}</numFmts>` : '',
    '<fonts count="1"><font><sz val="12"/><name val="Calibri"/><family val="2"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    `<cellStyleXfs count="1"><xf numFmtId="0" ${plain}/></cellStyleXfs>`,
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    '</styleSheet>',
  ].join('');
}

function workbookXml(sheets: WrittenSheet[]): string {
  const entries = sheets.map(({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at}"/>`);
  const filters = sheets.flatMap(({ name, filterRange }, at) => {
    if (!filterRange) return [];
    const range = `'${name}'!${filterRange.replace(/[A-Z]+|\d+/g, '$$$&')}`;
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${escaped(range)}</definedName>`;
  });
  const names = filters.length ? `<definedNames>${filters.join('')}</definedNames>` : '';
  return `${DECLARATION}<workbook ${NAMESPACES}><bookViews><workbookView/></bookViews><sheets>${entries.join('')}</sheets>${names}</workbook>`;
}

function contentTypesXml(sheets: WrittenSheet[]): string {
  const part = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return [
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    part('workbook.xml', 'sheet.main'),
    part('styles.xml', 'styles'),
    ...sheets.map((_, at) => part(`worksheets/${sheetFile(at)}`, 'worksheet')),
    '</Types>',
  ].join('');
}

/** Their XML, by their paths. */
export const indexParts = (sheets: WrittenSheet[], formats: string[]): Record<string, string> => ({
  'xl/styles.xml': stylesXml(formats),
  'xl/workbook.xml': workbookXml(sheets),
  'xl/_rels/workbook.xml.rels': relationsXml([
    ...sheets.map((_, at): [string, string] => ['worksheet', `worksheets/${sheetFile(at)}`]),
    ['styles', 'styles.xml'],
  ]),
  '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
  '[Content_Types].xml': contentTypesXml(sheets),
});
