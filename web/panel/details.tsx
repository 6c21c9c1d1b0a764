// What speaks for a figure: where it is printed, the sum that proves it, and what it was worked out from.
import { notesText } from '../../domain/ask/wording.js';
import { fileName } from '../../domain/display/format.js';
import { isFigure } from '../../domain/figures/cell.js';
import type { FactKey } from '../../domain/figures/fact-id.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { StatementPart } from '../../domain/mart/types.js';
import { exact, metricName, metricOf } from '../figures.js';
import { LinkButton } from '../ui/controls.js';
import { Facts, List } from '../ui/tables.js';
import { language, nameOf, quarterOf, say, why } from '../words.js';
import type { Spot } from './page-image.js';
import { Part } from './panel.js';

const winnerOf = ({ fact, candidates }: Evidence) =>
  candidates.find(
    ({ report_id, page, box }) =>
      report_id === fact?.report_id && page === fact.page && box.join() === fact.box?.join(),
  );

export const reasonList = (items: string[], className?: string) =>
  items.length > 0 && (
    <ul class={className}>
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );

export function Details({ evidence }: { evidence: Evidence }) {
  const [{ cell, fact, withheld_because }, winner] = [evidence, winnerOf(evidence)];
  const isSaidAbove = cell && !isFigure(cell) && cell.because?.en === withheld_because;
  // A split has a row of its own.
  const noted = cell &&
    isFigure(cell) && { ...cell, notes: cell.notes.filter(({ code }) => code !== 'split_adjusted') };
  return (
    <Facts
      rows={[
        [say('printed'), fact?.label && !cell?.price_date && `${fact.label}: ${fact.printed}`],
        [say('column'), winner?.form === 'table' && winner.header],
        [say('source'), fact?.report && `${fileName(fact.report)}, ${say('page')} ${fact.page}`],
        [
          say('imported'),
          evidence.imported?.file &&
            say('imported_line', { file: evidence.imported.file, line: evidence.imported.line! }),
        ],
        [say('proof'), fact?.proof && nameOf(fact.proof)],
        [
          say('confidence'),
          fact?.confidence && `${nameOf(fact.confidence)} (${nameOf(`tier_${fact.tier ?? 'layout'}`)})`,
        ],
        [say('before_later_split'), fact && fact.split_adjusted_value !== fact.value && exact(fact)],
        [say('notes'), noted && notesText(noted, metricOf(noted.metric), language()).join('; ')],
        [say('company_definition'), fact?.definition],
        [say('web_source'), fact?.citation],
        [say('checks_passed'), winner && reasonList(why().checks(winner))],
        [say('flags'), fact && reasonList(why().flags(fact), 'error')],
        [
          say('not_derived_since'),
          withheld_because && !isSaidAbove && why().ofCode(withheld_because, evidence.withheld_code),
        ],
      ]}
    />
  );
}

const signOf = (sign?: number | null): string => (sign ? (sign < 0 ? '−' : '+') : '');

/** The sum that proves a printed figure, or the rows that a derived one rests on. */
export function Proof({ evidence, look }: { evidence: Evidence; look: (spot: Spot) => void }) {
  const { fact } = evidence;
  const terms = winnerOf(evidence)?.sum ?? [];
  const parts = (fact?.derived_from ?? []).filter((input): input is typeof input & StatementPart =>
    Boolean(input.report_id),
  );
  // The rows of a ladder may go into a ratio, and are then no sum.
  const isSum = metricOf(evidence.metric).unit === 'money';
  const rows = [
    ...terms.map(({ label, printed, sign, page, box }, at) => ({
      class: at === terms.length - 1 ? 'total' : undefined,
      cells: [
        at === terms.length - 1 ? '=' : signOf(sign),
        <LinkButton onClick={() => look({ report_id: fact!.report_id!, page, box })}>{label || '…'}</LinkButton>,
        printed,
      ],
    })),
    ...parts.map((part) => [
      isSum ? '+' : '',
      <LinkButton onClick={() => look(part)}>{part.label}</LinkButton>,
      exact({
        metric: isSum ? evidence.metric : part.metric,
        value: part.value,
        currency: fact!.currency ?? evidence.inputs[0]?.currency ?? null,
      }),
    ]),
  ];
  if (rows.length === 0) return null;
  return (
    <Part
      title={say(terms.length ? 'sum_proves' : isSum && !evidence.inputs.length ? 'sum_these_rows' : 'from_these_rows')}
    >
      <div class="sum">
        <List columns={[['', 'sign'], [say('row')], [say('amount'), 'number']]} rows={rows} />
      </div>
    </Part>
  );
}

/** A measure's formula with its inputs' names. One with functions, or with inputs that have no name, reads better as its definition. */
export function formulaOf(key: string): string | undefined {
  const { formula, definition } = metricOf(key);
  const signs: Record<string, string> = { '*': '×', '-': '−' };
  const isPlain = formula?.match(/[a-z]\w*/g)?.every((part) => metricName(part) !== part);
  if (!formula || !isPlain) return definition[language()];
  return formula.replace(/[a-z]\w*|[*-]/g, (part) => signs[part] ?? metricName(part));
}

export function Inputs({ evidence, open }: { evidence: Evidence; open: (key: FactKey) => void }) {
  const { fact, inputs, price, metric } = evidence;
  if (!fact || inputs.length === 0) return null;
  const isSum = inputs.every(({ sign }) => sign);
  const rows = [
    ...(price && isFigure(price)
      ? [['', `${metricName(price.metric)}, ${price.price_date ?? price.period_end}`, exact(price)]]
      : []),
    ...inputs.map((own) => [
      signOf(own.sign),
      <LinkButton onClick={() => open({ ...own, price_date: own.price_date ?? undefined })}>
        {`${metricName(own.metric)}, ${quarterOf(own.period_end)}, ${nameOf(own.basis).toLowerCase()}`}
      </LinkButton>,
      exact({ ...own, value: own.split_adjusted_value }),
    ]),
    ...(isSum
      ? [{ class: 'total', cells: ['=', metricName(metric), exact({ ...fact, value: fact.split_adjusted_value })] }]
      : []),
  ];
  return (
    <Part title={say('derived_from')}>
      {!isSum && <p class="formula">{formulaOf(metric)}</p>}
      <List columns={[['', 'sign'], [say('input')], [say('value'), 'number']]} rows={rows} />
    </Part>
  );
}
