import { read } from '@e965/xlsx';
import { buffer } from 'node:stream/consumers';
import { analystWorkbook } from '../../steps/mart/workbook.js';

/** Each formula of a company's template sheets: its stored value, and the sum of the cells that it names. */
export async function templateFormulas(services, company) {
  const file = await buffer(await analystWorkbook(services, { company }, 'http://127.0.0.1'));
  return Object.entries(read(file).Sheets)
    .filter(([name]) => name.startsWith('Template'))
    .flatMap(([sheet, cells]) =>
      Object.entries(cells)
        .filter(([, cell]) => cell.f)
        .map(([address, { f: formula, v: stored }]) => {
          const terms = /^SUM\((.+)\)$/.exec(formula)[1].split(',');
          return { sheet, address, formula, stored, sum: terms.reduce((sum, term) => sum + cells[term].v, 0) };
        }),
    );
}
