// The queue of figures and reports that need a person.
import { useLayoutEffect, useState } from 'preact/hooks';
import type { QueuedReport, ReviewItem, ReviewQueue } from '../../domain/mart/types.js';
import { get } from '../api.js';
import { undoLast } from '../decisions.js';
import { metricName } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { closePanel, useIsOpen } from '../panel/panel.js';
import { linkTo } from '../place.js';
import { isTyping, useAction, useData, useEvent } from '../state.js';
import { Head, LinkButton, Notice, Problem } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { Pager, usePaging } from '../ui/pager.js';
import { List } from '../ui/tables.js';
import { dotted, nameOf, quarterOf, say, why } from '../words.js';
import { ReportActions, ReportLink } from './report-actions.js';

const LONGEST_LABEL = 80;
const NONE: ReviewItem[] = [];

const keyOf = ({ company_id, period_end, metric, basis, breakdown, split, member_key }: ReviewItem): string =>
  [company_id, period_end, metric, basis, breakdown, split, member_key].join();

/** The open item. When a decision takes it off the queue, the next one opens. */
function useCursor(items: ReviewItem[]) {
  const [current, setCurrent] = useState<{ index: number; key: string }>();
  const isOpen = useIsOpen();
  const found = items.findIndex((item) => keyOf(item) === current?.key);
  function choose(index: number): void {
    const item = items[index];
    if (!item) return;
    setCurrent({ index, key: keyOf(item) });
    const { member, breakdown, split = null, currency = null, company, company_id, period_end, metric, basis } = item;
    const slot = { company, company_id, period_end, metric, basis };
    showFigure(member && breakdown ? { ...slot, member, breakdown, split, currency } : slot);
    document.querySelectorAll('#queue tbody tr')[index]?.scrollIntoView({ block: 'nearest' });
  }
  useLayoutEffect(() => {
    if (!current) return;
    if (found >= 0) return setCurrent({ ...current, index: found });
    if (isOpen && items.length) return choose(Math.min(current.index, items.length - 1));
    setCurrent(undefined);
    closePanel();
  }, [items]);
  useEvent('keydown', (event) => {
    const step = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 }[event.key];
    // The arrow keys scroll a page's picture.
    if (!step || isTyping(event) || (event.target as Element).closest('.picture')) return;
    event.preventDefault();
    choose(found < 0 ? 0 : found + step);
  });
  return { found, choose };
}

function Reports({ title, note, reports }: { title: string; note?: string; reports: QueuedReport[] }) {
  if (reports.length === 0) return null;
  return (
    <>
      <h2>{title}</h2>
      {note && <p class="soft">{note}</p>}
      <List
        columns={[[say('file')], [say('company')], ['Period', 'wide'], ['', 'number']]}
        rows={reports.map((report) => ({
          key: report.id,
          cells: [
            <ReportLink report={report} />,
            report.company ? <a href={linkTo('company', { id: report.company_id! })}>{report.company}</a> : '–',
            report.period_end ? quarterOf(report.period_end) : '–',
            <ReportActions report={report} />,
          ],
        }))}
      />
    </>
  );
}

const Keys = () => (
  <span class="keys soft wide">
    <kbd>j</kbd> {say('next')} <kbd>k</kbd> {say('previous')} <kbd>e</kbd> {say('type_a_value')} <kbd>u</kbd>{' '}
    {say('undo_last')}
  </span>
);

export function ReviewView() {
  const paging = usePaging();
  const loading = useData(() => get<ReviewQueue>('/review', paging), [paging]);
  const { found, choose } = useCursor(loading.data?.figures ?? NONE);
  const { run, error } = useAction();
  useEvent('keydown', (event) => {
    if (event.key === 'u' && !event.repeat && !isTyping(event)) run(undoLast);
  });
  function show({ figures, unassigned, unproved, counts }: ReviewQueue) {
    const longest = Math.max(...Object.values(counts));
    if (longest === 0) return <Notice title={say('nothing_to_review')}>{say('review_explained')}</Notice>;
    const rows = figures.map((item, index) => ({
      key: keyOf(item),
      isCurrent: index === found,
      cells: [
        <>
          <LinkButton onClick={() => choose(index)}>{dotted(metricName(item.metric), item.member)}</LinkButton>
          <div class="soft">{`${item.company} · ${quarterOf(item.period_end)}`}</div>
        </>,
        item.printed && (
          <>
            <b class="unbroken">{item.printed}</b>
            <div class="soft wide">{item.label?.slice(0, LONGEST_LABEL)}</div>
          </>
        ),
        <>
          <span class={item.problem === 'unresolved' ? 'tag' : 'tag warning'}>{nameOf(item.problem)}</span>
          <div class="soft wide">{why().detail(item)}</div>
        </>,
      ],
    }));
    return (
      <>
        <Head title={say('review')} note={counts.figures > 0 && say('queue_count', { count: counts.figures })}>
          <Keys />
        </Head>
        {rows.length > 0 && <List id="queue" columns={[[say('metric')], [say('printed')], ['Problem']]} rows={rows} />}
        <Reports title={say('reports_without_company_period')} reports={unassigned} />
        <Reports title={say('reports_with_no_statement')} note={say('check_confirm_one_figure')} reports={unproved} />
        <Pager total={longest} />
      </>
    );
  }
  return (
    <>
      <Problem error={error} />
      <Loaded from={loading}>{show}</Loaded>
    </>
  );
}
