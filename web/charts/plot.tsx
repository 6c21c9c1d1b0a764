// What the line charts and the scatter plot share.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { ticksFor } from '../../domain/display/axis.js';
import type { Figure } from '../../domain/figures/cell.js';
import { type MetricInfo, number, styleOf } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { say } from '../words.js';

export interface Point {
  x: number;
  y: number;
  figure: Figure;
  text: string;
}

/** An axis over a stretch of the drawing. */
export function axisOf(metric: MetricInfo, figures: Figure[], [from, to]: [number, number], fromZero = false) {
  const ticks = ticksFor(
    figures.map(({ value }) => value),
    fromZero,
  );
  const [divisor, suffix] = metric.unit === 'money' ? [1e6, ''] : ticks.at(-1)! >= 1e7 ? [1e6, 'M'] : [1, ''];
  const decimals = Math.max(0, -Math.floor(Math.log10((ticks[1]! - ticks[0]!) / divisor) + 1e-9));
  return {
    ticks,
    at: (value: number) => from + ((to - from) * (value - ticks[0]!)) / (ticks.at(-1)! - ticks[0]!),
    label: (value: number) => number(value / divisor, decimals) + suffix,
  };
}

export const Rules = ({ axis, left, right }: { axis: ReturnType<typeof axisOf>; left: number; right: number }) => (
  <>
    {axis.ticks.map((tick) => (
      <>
        <line x1={left} x2={right} y1={axis.at(tick)} y2={axis.at(tick)} />
        <text x={left - 6} y={axis.at(tick) + 3} text-anchor="end">
          {axis.label(tick)}
        </text>
      </>
    ))}
  </>
);

interface PlotProps {
  name: string;
  size: [width: number, height: number];
  points: Point[];
  radius: number;
  children: ComponentChildren;
}

/** A drawing that is one tab stop. The arrow keys move between its points, and Enter opens one's evidence. */
export function Plot({ name, size, points, radius, children }: PlotProps) {
  const [chosen, setChosen] = useState<number>();
  const current = Math.max(0, Math.min(points.length - 1, chosen ?? Infinity));
  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) setChosen(current + step);
    else if (key === 'Enter') showFigure(points[current]!.figure);
  }
  return (
    <>
      <svg
        viewBox={`0 0 ${size.join(' ')}`}
        tabindex={0}
        role="application"
        aria-label={`${name}. ${say('use_arrow_keys_enter')}`}
        onKeyDown={onKeyDown}
        onFocus={() => setChosen(current)}
      >
        {children}
        {points.map(({ x, y, figure, text }, at) => (
          <circle
            {...{ cx: x, cy: y, r: radius }}
            class={`${styleOf(figure)} ${at === current ? 'current' : ''}`}
            onClick={() => showFigure(figure)}
          >
            <title>{text}</title>
          </circle>
        ))}
      </svg>
      <div class="soft point" aria-live="polite">
        {chosen === undefined ? '\u00a0' : points[current]!.text}
      </div>
    </>
  );
}
