// One sentence on a figure, a forecast, a rating or a limit.
import { changeText } from '../ask/wording.js';
import type { Commitment, Rating } from '../commitments/types.js';
import { commitmentWords, inSentence } from '../commitments/wording.js';
import { formatValue, rounded } from '../display/format.js';
import type { Deviation } from '../estimates/types.js';
import type { Change, Figure } from '../figures/cell.js';
import { unique } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import type { Line, Move } from './brief.js';
import { openingWords, SUBJECTS } from './opening-words.js';
import type { Phrases } from './phrases.js';

const joined = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(', ');
const ended = (line: Line): Line => ({ ...line, text: `${line.text}.` });

export function sentencesFor(phrases: Phrases, measures: Measure[], language: Language) {
  const { amount, span, measureOf, citation, placed } = phrases;
  const [say, words] = [openingWords(language), commitmentWords(measures, language)];
  const sizeText = (size: number, figure: Figure) =>
    changeText(Math.abs(size), measureOf(figure), language).replace('+', '');
  const name = ({ metric }: { metric: string }) => SUBJECTS[metric]?.[language] ?? phrases.name({ metric });
  const cited = (text: string, figure: Figure): Line => ({ text: `${text} ${citation(figure)}.`, figures: [figure] });

  function moved(figure: Figure, change: Change | undefined, against: Move['against']): string | undefined {
    const size = change && phrases.sizeOf(figure, change);
    if (!change) return undefined;
    if (size === undefined)
      return say(`against_${against}`, { value: amount(change.base) }) + phrases.footingOf(change.base);
    const direction = size > 0 ? 'up' : size < 0 ? 'down' : 'flat';
    return say(`${direction}_${against}`, { size: sizeText(size, figure) }) + phrases.footingOf(change.base);
  }

  function deviated({ estimate, figure, difference, percent, verdict }: Deviation): string | undefined {
    if (!figure || difference === null) return undefined;
    const given = { value: amount(figure, estimate.value), source: estimate.source };
    if (verdict === 'in_line') return say('in_line', given);
    const size = percent === null ? amount(figure, Math.abs(difference)) : sizeText(percent, figure);
    return say(difference > 0 ? 'above_estimate' : 'below_estimate', { ...given, size });
  }

  function figureSentence(figure: Figure, against: Move['against'] = 'year', deviation?: Deviation): Line {
    const when = say(figure.months ? 'in_span' : 'at_day', { span: span(figure) });
    const was = say(figure.metric === 'property_value' ? 'valued' : 'was', {
      name: name(figure),
      value: amount(figure),
      when,
    });
    return cited(joined(was, deviation && deviated(deviation), moved(figure, figure.change, against)), figure);
  }

  function dividend(figure: Figure): Line {
    const said = say(figure.value === 0 ? 'no_dividend' : 'dividend', { span: span(figure), value: amount(figure) });
    return cited(joined(said, moved(figure, figure.change, 'year')), figure);
  }

  /** The parameters of a sentence on a commitment that has a metric. */
  function about(own: Commitment) {
    const measure = measureOf({ metric: own.metric! });
    const value = formatValue(rounded(own.outcome ?? 0, 2), measure.unit, own.currency, language);
    return { name: name({ metric: measure.key }), value, promise: words.promise(own) };
  }
  const onCommitment = (own: Commitment, ...parts: Parameters<typeof joined>): Line =>
    ended({ ...placed(joined(...parts, own.origin === 'corrected' && say('corrected')), own), commitment: own });
  const doubtOf = (own: Commitment) => own.is_outcome_flagged && say('flagged');

  function guidance(own: Commitment): Line {
    if (own.status === 'withdrawn') return onCommitment(own, say('withdrawn'));
    const when = own.for_period_end ? say('guidance_for', { year: own.for_period_end.replace(/-12-31$/, '') }) : '';
    const said = say('guidance', { ...about(own), name: inSentence(phrases.name({ metric: own.metric! })), when });
    const qualifier = own.qualifier && phrases.say('quoted', { quote: own.qualifier });
    return onCommitment(own, said, qualifier, own.status !== 'new' && words.change(own));
  }

  function pastGuidance(own: Commitment): Line {
    const side = own.high !== null && own.outcome! > own.high ? 'above' : 'below';
    return onCommitment(own, say(`${own.headroom! >= 0 ? 'met' : side}_guidance`, about(own)), doubtOf(own));
  }

  function limit(own: Commitment): Line {
    const { kind, headroom, value_fall_pct: fall, rate_rise_bp: rise } = own;
    if (headroom! < 0)
      return onCommitment(own, say(kind === 'covenant' ? 'past_covenant' : 'past_target', about(own)), doubtOf(own));
    const room =
      fall === null
        ? rise !== null && say('rate_rise', { size: Math.round(rise) })
        : say('value_fall', { size: Math.round(fall) });
    return onCommitment(own, say('near_covenant', about(own)), room, doubtOf(own));
  }

  function uncovered(due: Figure, liquidity: Figure): Line {
    const text = say('uncovered', { due: amount(due), liquidity: amount(liquidity) });
    const citations = unique([due, liquidity].map((own) => citation(own).slice(1, -1)));
    return { text: `${text} (${citations.join('; ')}).`, figures: [due, liquidity] };
  }

  const rating = (own: Rating): Line =>
    ended({ ...placed(say('rating', { rating: words.ratingLine(own) }), own), rating: own });

  return { figure: figureSentence, dividend, guidance, pastGuidance, limit, uncovered, rating };
}
