import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nameOf } from '../words.js';

export interface ListRow {
  key?: string;
  cells: ComponentChildren[];
  class?: string;
  isCurrent?: boolean;
}

interface ListProps {
  id?: string;
  /** A column of the class `wide` is left out on a phone. */
  columns: [heading: string, className?: string][];
  rows: (ListRow | ComponentChildren[])[];
}

export function List({ id, columns, rows }: ListProps) {
  return (
    <div id={id} class="scroll card" tabIndex={0}>
      <table class="list">
        <thead>
          <tr>{columns.map(([heading, own]) => (heading ? <th class={own}>{heading}</th> : <td class={own} />))}</tr>
        </thead>
        <tbody>
          {rows
            .map((row): ListRow => (Array.isArray(row) ? { cells: row } : row))
            .map((row, index) => (
              <tr key={row.key ?? index} class={row.class} aria-current={row.isCurrent}>
                {row.cells.map((cell, at) => (
                  <td class={columns[at]![1]}>{cell}</td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}

/** Makes every place where a grid can stop a column's edge, the last one too, so that the fixed column never covers a part of a number. */
function alignStops(frame: HTMLElement): void {
  const table = frame.querySelector('table')!;
  const [fixed, ...heads] = [...table.rows[0]!.cells].map((cell) => cell.getBoundingClientRect());
  const overflow = (heads.at(-1)?.right ?? 0) - table.getBoundingClientRect().left - frame.clientWidth;
  const stops = heads.map(({ left }) => left - heads[0]!.left);
  const lastStop = overflow > 1 ? (stops.find((stop) => stop >= overflow) ?? overflow) : overflow;
  frame.style.scrollPaddingLeft = `${fixed!.width}px`;
  table.style.borderRightWidth = `${Math.round(lastStop - overflow)}px`;
}

/** The least scroll, to a column's edge, that shows the whole of a cell. */
function scrollToShow(frame: HTMLElement, cell: Element): number {
  const [, ...heads] = [...frame.querySelector('table')!.rows[0]!.cells].map((own) => own.getBoundingClientRect());
  const needed =
    cell.getBoundingClientRect().right -
    frame.getBoundingClientRect().left +
    frame.scrollLeft -
    frame.clientWidth -
    frame.clientLeft;
  const stops = heads.map(({ left }) => left - heads[0]!.left);
  return stops.find((stop) => stop >= needed - 1) ?? needed;
}

/** The browser takes a cell for visible when the fixed head, foot or column covers it, or when a sliver of it shows. */
function revealFocused(frame: HTMLElement, focused: Element): void {
  const cell = focused.closest<HTMLTableCellElement>('td, th');
  if (!cell || !focused.matches(':focus-visible')) return;
  const edgesOf = (selector: string) => frame.querySelector(selector)?.getBoundingClientRect();
  const [own, corner] = [cell.getBoundingClientRect(), edgesOf('thead th')!];
  if (cell.cellIndex > 0)
    frame.scrollLeft =
      own.left < corner.right - 1
        ? frame.scrollLeft + own.left - corner.right
        : Math.max(frame.scrollLeft, scrollToShow(frame, cell));
  if (!cell.closest('tbody')) return;
  const floor = edgesOf('tfoot th')?.top ?? frame.getBoundingClientRect().bottom;
  frame.scrollTop += Math.min(0, own.top - corner.bottom) + Math.max(0, own.bottom - floor);
}

/** A table with a fixed head and first column. One that runs over time opens at its latest period, or at the head marked `data-opens`, also when `opensAtEnd` changes. */
export function Grid(props: { class?: string; opensAtEnd?: string; children: ComponentChildren }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => alignStops(frame.current!));
  useLayoutEffect(() => {
    const element = frame.current!;
    const observer = new ResizeObserver(() => requestAnimationFrame(() => element.isConnected && alignStops(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const [element, marked] = [frame.current!, frame.current!.querySelector('[data-opens]')];
    if (props.opensAtEnd) element.scrollLeft = marked ? scrollToShow(element, marked) : element.scrollWidth;
  }, [props.opensAtEnd]);
  return (
    <div
      class="scroll grid card"
      ref={frame}
      tabIndex={0}
      onFocusIn={({ currentTarget, target }) => revealFocused(currentTarget, target as Element)}
    >
      <table class={`peers ${props.class ?? ''}`}>{props.children}</table>
    </div>
  );
}

export const HeadingRow = ({ text, columns }: { text: string; columns: number }) => (
  <tr class="heading">
    <th scope="row">{text}</th>
    <td colSpan={columns} />
  </tr>
);

export const Legend = ({ note }: { note: string }) => (
  <div class="legend">
    {['reported', 'comparative', 'derived', 'corrected', 'flagged'].map((style) => (
      <span class={style}>{nameOf(style)}</span>
    ))}
    <span class="soft">{note}</span>
  </div>
);

/** Names and values. A row with no value is left out. */
export const Facts = ({ rows, class: own }: { rows: [string, ComponentChildren][]; class?: string }) => (
  <dl class={own}>
    {rows
      .filter(([, value]) => value)
      .map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
  </dl>
);
