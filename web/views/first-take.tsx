// The first take on one report. Its sentences are the server's, as in `kvartal brief`.
import type { Line, Section, WordedBrief } from '../../domain/brief/brief.js';
import { phrasesFor, splitCitation } from '../../domain/brief/phrases.js';
import { get } from '../api.js';
import { Ladder } from '../charts/ladder.js';
import { metricOf, metrics, toneOf, unitOf } from '../figures.js';
import { showCommitment, showRating } from '../panel/commitment.js';
import { showFigure } from '../panel/evidence.js';
import { showPage } from '../panel/page-image.js';
import { useData } from '../state.js';
import { LinkButton } from '../ui/controls.js';
import { Value } from '../ui/figure.js';
import { Loaded } from '../ui/loaded.js';
import { language } from '../words.js';
import { NoteActions } from './note-actions.js';

/** The first headline figures are set large, and the rest as rows. */
const LARGE = 4;

const isQuote = ({ place, commitment, rating }: Line) => place !== undefined && !commitment && !rating;

function HeadlineFigure({ brief, at }: { brief: WordedBrief; at: number }) {
  const { figure, on_quarter } = brief.headline[at]!;
  const { say: word, subject, change, citation } = phrasesFor(metrics, language(), brief.report.id);
  const changes = (
    [
      [figure.change, 'year'],
      [on_quarter, 'quarter'],
    ] as const
  ).flatMap(([own, against]) => (own ? { own, words: change(figure, own, against)! } : []));
  return (
    <button class={at < LARGE ? 'tile' : 'row'} data-metric={figure.metric} onClick={() => showFigure(figure)}>
      <span class="name">{subject(figure)}</span>
      <span class="amount">
        <Value figure={figure} /> <small>{unitOf(metricOf(figure.metric), figure.currency)}</small>
      </span>
      <span class="changes">
        {changes.map(({ own, words }) => {
          // An earlier level, given in place of a change, is neither good nor bad.
          const isChange = words.includes(word('year')) || words.includes(word('quarter'));
          return (
            <span class={`delta ${isChange && !own.marks?.includes('flagged') ? toneOf(figure.metric, own) : ''}`}>
              {words}
            </span>
          );
        })}
      </span>
      <span class="cite">{citation(figure).slice(1, -1)}</span>
    </button>
  );
}

function opener({ figures: [figure], commitment, rating, place }: Line, { report }: WordedBrief) {
  if (commitment) return () => showCommitment(commitment);
  if (rating) return () => showRating(rating);
  if (figure) return () => showFigure(figure);
  return place && (() => showPage(report.name, place.report_id, place.page, place.box));
}

/** A line is "subject: what is said (its page)", unless it is a quote. */
function Item({ line, brief }: { line: Line; brief: WordedBrief }) {
  const [[text, cite], open] = [splitCitation(line), opener(line, brief)];
  const [, subject, said = text] = (!isQuote(line) && /^(.*?: )(.*)$/s.exec(text)) || [];
  const parts = cite ? [subject && <b>{subject}</b>, said, ' ', <span class="cite">{cite}</span>] : line.text;
  return (
    <li>
      {open ? (
        <button class="plain" onClick={open}>
          {parts}
        </button>
      ) : (
        <span>{parts}</span>
      )}
    </li>
  );
}

function Opening({ brief }: { brief: WordedBrief }) {
  return (
    <p class="opening card">
      {brief.opening.map((line) => {
        const [said, cite, end] = splitCitation(line);
        const open = opener(line, brief);
        return [`${said} `, cite && open && <LinkButton onClick={open}>{cite}</LinkButton>, `${end} `];
      })}
    </p>
  );
}

function Take({ brief }: { brief: WordedBrief }) {
  const { title, subtitle, sections, headline, ladder, report, footer } = brief;
  const isDrawn = ({ figures: [first] }: Line) =>
    first !== undefined && 'breakdown' in first && first.breakdown === 'debt_maturity';
  const written = sections
    .filter(({ key }) => key !== 'headline' || headline.length === 0)
    .map((section) => ({ ...section, lines: section.lines.filter((line) => !isDrawn(line)) }))
    .filter(({ lines }) => lines.length);
  const card = ({ key, title, lines }: Section) => (
    <section key={title} class="card" data-section={key}>
      <h3>{title}</h3>
      <ul>
        {lines.map((line) => (
          <Item {...{ line, brief }} />
        ))}
      </ul>
    </section>
  );
  const quotes = sections.find(({ key }) => key === 'headline')!.lines.map(({ quote }) => quote);
  const figures = headline.map(({ figure }, at) => (
    <div key={figure.metric} class="with-quote">
      <HeadlineFigure {...{ brief, at }} />
      {quotes[at] && (
        <ul>
          <Item line={quotes[at]} brief={brief} />
        </ul>
      )}
    </div>
  ));
  return (
    <article class="take">
      <div class="bar">
        <div class="titles">
          <h2 class="title">{title}</h2>
          <LinkButton onClick={() => showPage(report.name, report.id, 1)}>{subtitle}</LinkButton>
        </div>
        <NoteActions brief={brief} />
      </div>
      {brief.opening.length > 0 && <Opening brief={brief} />}
      {brief.estimates && <div class="estimates">{written.filter(({ key }) => key === 'estimates').map(card)}</div>}
      <div class="tiles">{figures.slice(0, LARGE)}</div>
      <div class="sections">
        {figures.length > LARGE && <div class="card rows">{figures.slice(LARGE)}</div>}
        {written.filter(({ key }) => key !== 'estimates').map(card)}
        {ladder && !ladder.doubt && <Ladder table={ladder} />}
      </div>
      {footer && <p class="soft">{footer}</p>}
    </article>
  );
}

export function FirstTake({ company, period }: { company: string; period?: string }) {
  const loading = useData(
    () => get<WordedBrief>('/brief', { company, period, language: language() }),
    [company, period],
  );
  return <Loaded from={loading}>{(brief) => <Take brief={brief} />}</Loaded>;
}
