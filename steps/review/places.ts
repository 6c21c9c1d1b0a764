// What pointing at a printed number gives a figure. The number is read from the stored page, never taken from the caller.
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import { formatValue } from '../../domain/display/format.js';
import { UsageError } from '../../domain/errors.js';
import type { FactKey } from '../../domain/figures/fact-id.js';
import type { Place, PlacedFigure } from '../../domain/figures/places.js';
import { typedAs } from '../../domain/input/typed-values.js';
import { endDate } from '../../domain/periods.js';
import { inBaseUnits, rangeDoubt } from '../../domain/reader/judge/values.js';
import { fitsUnit } from '../../domain/reader/labels/labels.js';
import { unitAs } from '../../domain/reader/printed-numbers.js';
import { memberMeasuresOf } from '../figures/breakdowns.js';
import { monthsOf } from './keys.js';
import { contextFor, readNumbersAt, requireReport } from './pages.js';

export async function figureAt(services: Services, key: FactKey, place: Place): Promise<PlacedFigure> {
  const { report_id, page, box, negated } = place;
  const report = await requireReport(services, report_id);
  if (report.company_id !== key.company_id) throw new UsageError("That report is not this company's.");
  const found = (await readNumbersAt(services, report, page)).find((own) => own.box.join() === box.join());
  if (!found) throw new UsageError(`No number is printed in that box on page ${page}.`);

  const measure = findMetric({ metrics: memberMeasuresOf(services) }, key.metric);
  const metric = typedAs(measure, services.catalogue.metrics, false);
  const context = await contextFor(services, report);
  const { unit, isAssumed } = unitAs(metric, found, context);
  const { label, printed, header, span } = found;
  if (!fitsUnit(metric, unit))
    throw new UsageError(`"${printed}" is printed in a unit that ${metric.key} cannot have. Type the value instead.`, {
      code: 'other_unit',
      params: { printed },
    });
  const size = inBaseUnits(metric, found.number, unit).value;
  const value = negated && size ? -size : size;
  const currency = metric.unit === 'money' || metric.unit === 'money_per_share' ? context.currencyIn(unit) : null;
  if (rangeDoubt(metric, value)) {
    const [typed, [low, high]] = [formatValue(value, metric.unit, currency), metric.range];
    throw new UsageError(`${typed} is not a plausible ${metric.key}.`, {
      code: 'implausible_value',
      params: { typed: printed, unit: metric.unit, low, high },
    });
  }
  const months = await monthsOf(services, key);
  const isOtherSpan = Boolean(months && span?.months && span.months !== months);
  const [seen] = await (await services.db())<{ is_passed_over: boolean | null }[]>`
    select not bool_or(accepted) as is_passed_over from raw.candidates
    where report_id = ${report_id} and metric = ${key.metric} and value = ${value}`;
  return {
    is_passed_over: seen?.is_passed_over ?? false,
    ...{ value, currency, report_id, page, box, label, printed, header },
    is_unit_assumed: isAssumed,
    is_other_period: span !== undefined && (endDate(span.end) !== key.period_end || isOtherSpan),
  };
}
