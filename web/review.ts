import { fileName } from '../domain/display/format.js';
import type { ReviewItem, ReviewQueue, StoredReport } from '../domain/mart/types.js';
import { get, post } from './api.js';
import { fill, form, h, input, isTyping, notice, problem, table } from './dom.js';
import { closePanel, showEvidence, showPage } from './evidence.js';
import { linkTo, metricOf } from './figures.js';
import { language, nameOf, quarterOf, say, why } from './words.js';

let items: ReviewItem[] = [];
let current: { index: number; key: string } | undefined;

const keyOf = ({ company_id, period_end, metric, basis }: ReviewItem): string =>
  [company_id, period_end, metric, basis].join();
const rows = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('#queue tbody tr')];

function choose(index: number): void {
  const item = items[index];
  if (!item) return;
  current = { index, key: keyOf(item) };
  rows().forEach((row, at) => row.setAttribute('aria-current', String(at === index)));
  rows()[index]?.scrollIntoView({ block: 'nearest' });
  void showEvidence(item);
}

function assignment({ id, source, company_id, period_end }: StoredReport): HTMLElement {
  const [company, period] = [input(say('company'), { required: true }), input('Period, 2025Q3', { required: true })];
  const errors = h('div');
  const save = () =>
    post(`/reports/${id}/assignment`, { company: company.value, period: period.value }).then(
      () => dispatchEvent(new Event('martchange')),
      (error: unknown) => fill(errors, problem(error)),
    );
  const name = h(
    'button',
    { type: 'button', class: 'plain link grow', onclick: () => showPage(fileName(source), id, 1) },
    fileName(source),
  );
  return h(
    'div',
    {},
    form(save, name, !company_id && company, !period_end && period, h('button', {}, say('assign'))),
    errors,
  );
}

export async function reviewView(isRefresh: boolean): Promise<Node[]> {
  const { figures, unassigned, unproved } = await get<ReviewQueue>('/review');
  items = figures;
  // When a decision takes an item off the queue, the next one opens.
  const settled =
    isRefresh && current && !items.some((item) => keyOf(item) === current!.key) ? current.index : undefined;
  if (!isRefresh) current = undefined;
  if (settled !== undefined)
    setTimeout(() =>
      items.length ? choose(Math.min(settled, items.length - 1)) : ((current = undefined), closePanel()),
    );
  if (figures.length + unassigned.length + unproved.length === 0)
    return [notice(say('nothing_to_review'), say('review_explained'))];

  const queue = table(
    [[say('company')], ['Period'], [say('metric')], [say('printed')], ['Problem']],
    figures.map((item, index) => [
      item.company,
      quarterOf(item.period_end),
      h(
        'button',
        { class: 'plain link', 'data-focus': keyOf(item), onclick: () => choose(index) },
        metricOf(item.metric).name[language()],
      ),
      item.printed && [h('span', { class: 'soft' }, `${item.label?.slice(0, 80)} `), h('b', {}, item.printed)],
      [nameOf(item.problem), h('span', { class: 'soft wide' }, `: ${why(item.detail)}`)],
    ]),
  );
  queue.id = 'queue';
  const keys = [
    ['j', say('next')],
    ['k', say('previous')],
    ['e', say('type_a_value')],
  ];
  return [
    h(
      'div',
      { class: 'bar' },
      h('h1', {}, say('review')),
      h(
        'span',
        { class: 'soft wide' },
        keys.map(([key, text]) => [h('kbd', {}, key), ` ${text} `]),
      ),
    ),
    h(
      'div',
      {},
      figures.length > 0 && queue,
      unassigned.length > 0 && [h('h2', {}, say('reports_without_company_period')), unassigned.map(assignment)],
      unproved.length > 0 && [
        h('h2', {}, say('reports_with_no_statement')),
        h('p', { class: 'soft' }, say('check_confirm_one_figure')),
        unproved.map(({ source, company_id }) =>
          h('p', {}, h('a', { href: linkTo('company', { id: company_id! }) }, fileName(source))),
        ),
      ],
    ),
  ];
}

addEventListener('keydown', (event) => {
  const step = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 }[event.key];
  if (!step || isTyping(event) || rows().length === 0) return;
  event.preventDefault();
  choose(current ? current.index + step : 0);
});
