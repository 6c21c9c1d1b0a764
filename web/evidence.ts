import { unitLabel } from '../domain/display/format.js';
import { type EvidenceKey, isFigure } from '../domain/figures/cell.js';
import type { Evidence, Slot, StoredCandidate } from '../domain/mart/types.js';
import { get, post, remove } from './api.js';
import { byId, fill, form, h, input, isTyping, problem, rememberFocus, table } from './dom.js';
import { details, proof } from './evidence-details.js';
import { exact, isCorrectable, metricOf, styleOf } from './figures.js';
import { pageImage } from './page-image.js';
import { language, nameOf, quarterOf, say, when, why } from './words.js';

const panel = byId('evidence');
let latestRequest = 0;
let giveFocusBack = (): void => undefined;

const queryOf = ({ company_id, period_end, metric, basis }: Slot) => ({
  company: company_id,
  period: period_end,
  metric,
  basis,
});

export function closePanel(): void {
  latestRequest++;
  const hadFocus = panel.contains(document.activeElement);
  panel.hidden = true;
  fill(panel);
  if (hadFocus) giveFocusBack();
}

export function openPanel(title: string, ...content: Parameters<typeof fill>[1][]): void {
  if (!panel.contains(document.activeElement)) giveFocusBack = rememberFocus();
  panel.setAttribute('aria-label', title);
  fill(
    panel,
    h(
      'div',
      { class: 'bar' },
      h('h2', { class: 'title' }, title),
      h('button', { onclick: closePanel }, say('close'), h('kbd', {}, 'Esc')),
    ),
    content,
  );
  panel.hidden = false;
  // The panel narrows the view, and must not hide what opened it.
  document.querySelector('main :focus')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  panel.focus();
}

/** Opens a page of a document, as for a citation. */
export function showPage(name: string, fileId: string, page: number, box?: number[] | null): void {
  latestRequest++;
  openPanel(`${name}, ${say('page')} ${page}`, pageImage(fileId, page, box, 'tall'));
}

function draw(evidence: Evidence): void {
  const { fact, inputs, price, corrections, company, period_end, basis } = evidence;
  const metric = metricOf(evidence.metric);
  const errors = h('div');
  const keyed = (key: string, text: string, onclick: () => unknown) =>
    h('button', { type: 'button', 'data-key': key, onclick }, text, h('kbd', {}, key));
  const apply = (request: Promise<Evidence>) =>
    request.then(
      (changed) => {
        draw(changed);
        dispatchEvent(new Event('martchange'));
      },
      (error: unknown) => fill(errors, problem(error)),
    );
  const reason = input(say('reason'));
  const typed = input(`${say('value')} ${unitLabel(metric.unit, evidence.currency, language())}`.trim(), {
    'data-key': 'e',
    inputmode: 'decimal',
  });
  const decide = (action: string, more = {}) =>
    apply(post('/corrections', { ...queryOf(evidence), action, reason: reason.value, ...more }));

  const others = evidence.candidates.filter(
    ({ report_id, box }) => report_id !== fact?.report_id || box.join() !== fact.box?.join(),
  );
  const shown = fact ? (fact.report_id && fact.page ? fact : undefined) : others[0];
  const image = h('div', {}, shown && pageImage(shown.report_id!, shown.page!, shown.box));
  const candidateRow = (candidate: StoredCandidate, index: number) => {
    const { report_id, ordinal, page, box, label, reason: because } = candidate;
    const pick = () => decide('pick', { candidate: { report_id, ordinal } });
    const look = () => (fill(image, pageImage(report_id, page, box)), image.scrollIntoView({ block: 'nearest' }));
    return [
      exact(candidate),
      [
        h('button', { class: 'plain link', onclick: look }, `${label}, ${say('page_short')} ${page}`),
        h('div', { class: 'soft' }, candidate.accepted ? say('accepted_own_report') : why(because)),
      ],
      index < 9 ? keyed(String(index + 1), say('use'), pick) : h('button', { onclick: pick }, say('use')),
    ];
  };
  openPanel(
    metric.name[language()],
    h('p', { class: 'soft' }, `${company} · ${quarterOf(period_end)} · ${price?.price_date ?? nameOf(basis)}`),
    fact
      ? h(
          'p',
          {},
          h('span', { class: `big ${styleOf(fact)}` }, exact({ ...fact, value: fact.split_adjusted_value })),
          h('span', { class: 'soft' }, ` ${nameOf(fact.origin)}`),
        )
      : h('p', { class: 'big soft' }, say('no_value')),
    image,
    details(evidence),
    proof(evidence, (reportId, page, box) => fill(image, pageImage(reportId, page, box))),
    inputs.length > 0 && [
      h('h3', {}, say('derived_from')),
      table(
        [[say('input')], [say('value'), 'number']],
        [
          ...(price && isFigure(price)
            ? [[`${metricOf(price.metric).name[language()]}, ${price.price_date ?? price.period_end}`, exact(price)]]
            : []),
          ...inputs.map((own) => [
            h(
              'button',
              { class: 'plain link', onclick: () => showEvidence(own) },
              `${metricOf(own.metric).name[language()]}, ${quarterOf(own.period_end)}, ${nameOf(own.basis).toLowerCase()}`,
            ),
            exact({ ...own, value: own.split_adjusted_value }),
          ]),
        ],
      ),
    ],
    isCorrectable(metric.key) &&
      !evidence.cell?.price_date && [
        h('h3', {}, say('correct')),
        form(
          () => decide('set', { value: typed.value }),
          typed,
          reason,
          h('button', { class: 'primary' }, say('save')),
        ),
        h(
          'div',
          { class: 'bar' },
          fact && keyed('c', say('do_confirm'), () => decide('confirm')),
          keyed('n', nameOf('not_reported'), () => decide('not_reported')),
          corrections.some(({ undone_at }) => !undone_at) &&
            keyed('u', say('undo'), () => apply(remove('/corrections', queryOf(evidence)))),
        ),
        errors,
      ],
    corrections.map((own) =>
      h(
        'p',
        { class: 'soft' },
        [
          when(own.created_at),
          nameOf(own.action),
          own.value !== null && exact({ ...own, value: own.value }),
          own.reason,
          own.undone_at && say('undone'),
        ]
          .filter(Boolean)
          .join(' · '),
      ),
    ),
    others.length > 0 && [
      h('h3', {}, say('other_candidates')),
      table([[say('value'), 'number'], [say('why_not_chosen')], ['', 'number']], others.map(candidateRow)),
    ],
  );
}

/** Opens what stands behind a figure. A later request replaces an earlier one that is still on its way. */
export async function showEvidence(slot: EvidenceKey): Promise<void> {
  const request = ++latestRequest;
  try {
    const evidence = await get<Evidence>('/evidence', {
      ...queryOf(slot),
      price_date: slot.price_date,
      months: slot.months,
    });
    if (request === latestRequest) draw(evidence);
  } catch (error) {
    openPanel(metricOf(slot.metric).name[language()], problem(error));
  }
}

addEventListener('keydown', (event) => {
  if (event.key === 'Escape')
    return isTyping(event) && panel.contains(event.target as Node) ? panel.focus() : closePanel();
  const target =
    isTyping(event) || event.repeat
      ? undefined
      : [...panel.querySelectorAll<HTMLElement>('[data-key]')].find(({ dataset }) => dataset.key === event.key);
  if (!target) return;
  event.preventDefault();
  target.focus();
  target.click();
});
