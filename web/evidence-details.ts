import { fileName } from '../domain/display/format.js';
import type { Evidence, StatementPart } from '../domain/mart/types.js';
import { h, linkButton, table } from './dom.js';
import { exact } from './figures.js';
import { nameOf, say, why } from './words.js';

type Look = (reportId: string, page: number, box: number[]) => void;

const winnerOf = ({ fact, candidates }: Evidence) =>
  candidates.find(
    ({ report_id, page, box }) =>
      report_id === fact?.report_id && page === fact.page && box.join() === fact.box?.join(),
  );

const list = (items: string[] = [], className?: string) =>
  items.length > 0 &&
  h(
    'ul',
    { class: className },
    items.map((item) => h('li', {}, why(item))),
  );

/** Where a figure is printed, and what speaks for and against it. */
export function details(evidence: Evidence): HTMLElement {
  const [{ fact, withheld_because }, winner] = [evidence, winnerOf(evidence)];
  const rows: [string, Node | string | false | null | undefined][] = [
    [say('Printed', 'Tryckt'), fact?.label && `${fact.label}: ${fact.printed}`],
    [say('Column', 'Kolumn'), winner?.form === 'table' && winner.header],
    [say('Source', 'Källa'), fact?.report && `${fileName(fact.report)}, ${say('page', 'sida')} ${fact.page}`],
    [say('Proof', 'Bevis'), fact?.proof && nameOf(fact.proof)],
    [say('Confidence', 'Säkerhet'), fact?.confidence && `${nameOf(fact.confidence)} (${fact.tier})`],
    [say('Before a later split', 'Före senare split'), fact && fact.split_adjusted_value !== fact.value && exact(fact)],
    [say("Company's definition", 'Bolagets definition'), fact?.definition],
    [say('Web source', 'Webbkälla'), fact?.citation],
    [say('Checks passed', 'Godkända kontroller'), list(winner?.checks)],
    [say('Flags', 'Flaggor'), list(fact?.flags, 'error')],
    [say('Not derived, since', 'Ej beräknat, då'), withheld_because && why(withheld_because)],
  ];
  return h(
    'dl',
    {},
    rows.filter(([, value]) => value).map(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]),
  );
}

/** The sum that proves a printed figure, or the rows that a derived one is the sum of. */
export function proof(evidence: Evidence, look: Look): HTMLElement[] {
  const { fact } = evidence;
  const terms = winnerOf(evidence)?.sum ?? [];
  const parts = (fact?.derived_from ?? []).filter((input): input is typeof input & StatementPart =>
    Boolean(input.report_id),
  );
  const rows = [
    ...terms.map(({ label, printed, sign, page, box }, at) => [
      at === terms.length - 1 ? '=' : sign < 0 ? '−' : '+',
      linkButton(label || '…', () => look(fact!.report_id!, page, box)),
      printed,
    ]),
    ...parts.map(({ label, value, report_id, page, box }) => [
      '+',
      linkButton(label, () => look(report_id, page, box)),
      exact({ ...fact!, value }),
    ]),
  ];
  if (rows.length === 0) return [];
  const title = terms.length
    ? say('The sum that proves it', 'Summan som bevisar den')
    : say('The sum of these rows', 'Summan av dessa rader');
  return [
    h('h3', {}, title),
    h('div', { class: 'sum' }, table([[''], [say('Row', 'Rad')], [say('Amount', 'Belopp'), 'number']], rows)),
  ];
}
