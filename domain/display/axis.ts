/** An axis covers at least this share of its largest value, so that a small change looks small. */
const LEAST_SPAN = 0.3;
const TICKS = 4;

/** Round ticks that cover some values. An amount's axis starts at zero. */
export function ticksFor(values: number[], fromZero: boolean): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = fromZero
    ? 0
    : Math.max(0, (LEAST_SPAN * Math.max(Math.abs(least), Math.abs(most)) - (most - least)) / 2);
  // Padding must not suggest a share above 100%.
  const ceiling = most <= 100 && most + padding > 100 ? 100 : most + padding;
  const [low, high] = fromZero
    ? [Math.min(0, least), Math.max(0, most)]
    : [least - padding - (most + padding - ceiling), ceiling];
  const rough = (high - low || 1) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= rough)! * power;
  const [first, last] = [Math.floor(low / step), Math.ceil((high === low ? low + step : high) / step)];
  return Array.from({ length: last - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(12)));
}
