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
    [say('printed'), fact?.label && `${fact.label}: ${fact.printed}`],
    [say('column'), winner?.form === 'table' && winner.header],
    [say('source'), fact?.report && `${fileName(fact.report)}, ${say('page')} ${fact.page}`],
    [say('proof'), fact?.proof && nameOf(fact.proof)],
    [say('confidence'), fact?.confidence && `${nameOf(fact.confidence)} (${fact.tier})`],
    [say('before_later_split'), fact && fact.split_adjusted_value !== fact.value && exact(fact)],
    [say('company_definition'), fact?.definition],
    [say('web_source'), fact?.citation],
    [say('checks_passed'), list(winner?.checks)],
    [say('flags'), list(fact?.flags, 'error')],
    [say('not_derived_since'), withheld_because && why(withheld_because)],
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
  const title = terms.length ? say('sum_proves') : say('sum_these_rows');
  return [h('h3', {}, title), h('div', { class: 'sum' }, table([[''], [say('row')], [say('amount'), 'number']], rows))];
}
