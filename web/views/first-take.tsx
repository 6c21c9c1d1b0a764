// The first take on one report. Its sentences are the server's, as in `kvartal brief`.
import type { WordedBrief } from '../../domain/brief/brief.js';
import { phrasesFor } from '../../domain/brief/phrases.js';
import { briefMarkdown, briefText } from '../../domain/brief/wording.js';
import { download, get } from '../api.js';
import { Ladder } from '../charts/ladder.js';
import { toast } from '../decisions.js';
import { metricOf, metrics, toneOf, unitOf } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { showPage } from '../panel/page-image.js';
import { useData } from '../state.js';
import { ActionButton, LinkButton } from '../ui/controls.js';
import { Value } from '../ui/figure.js';
import { Loaded } from '../ui/loaded.js';
import { language, say } from '../words.js';

type Section = WordedBrief['sections'][number];

/** The first headline figures are set large, and the rest as rows. */
const LARGE = 4;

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

/** A line is "subject: what is said (its page)". */
function Line({ text, figures: [figure] }: Section['lines'][number]) {
  const [, subject, said, cite] = /^(.*?: )(.*?)(?: (\([^()]*\)))?$/s.exec(text) ?? [];
  const parts = subject ? [<b>{subject}</b>, said, cite && ' ', <span class="cite">{cite}</span>] : text;
  return (
    <li>
      {figure ? (
        <button class="plain" onClick={() => showFigure(figure)}>
          {parts}
        </button>
      ) : (
        <span>{parts}</span>
      )}
    </li>
  );
}

const card = ({ key, title, lines }: Section) => (
  <section key={title} class="card" data-section={key}>
    <h3>{title}</h3>
    <ul>
      {lines.map((line) => (
        <Line {...line} />
      ))}
    </ul>
  </section>
);

function Take({ brief }: { brief: WordedBrief }) {
  const { title, subtitle, sections, headline, ladder, report } = brief;
  const isDrawn = ({ figures: [first] }: Section['lines'][number]) =>
    first !== undefined && 'breakdown' in first && first.breakdown === 'debt_maturity';
  const written = sections
    .filter(({ key }) => key !== 'headline' || headline.length === 0)
    .map((section) => ({ ...section, lines: section.lines.filter((line) => !isDrawn(line)) }))
    .filter(({ lines }) => lines.length);
  const figures = headline.map(({ figure }, at) => <HeadlineFigure key={figure.metric} {...{ brief, at }} />);
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(briefText(brief));
    toast.set({ text: say('was_copied') });
  }
  const save = () =>
    download(Promise.resolve(new Blob([briefMarkdown(brief)])), `${brief.company} ${brief.quarter}.md`);
  return (
    <article class="take">
      <div class="bar">
        <div class="titles">
          <h2 class="title">{title}</h2>
          <LinkButton onClick={() => showPage(report.name, report.id, 1)}>{subtitle}</LinkButton>
        </div>
        {isSecureContext && <ActionButton action={copy}>{say('copy')}</ActionButton>}
        <ActionButton action={save}>Markdown</ActionButton>
      </div>
      {brief.estimates && <div class="estimates">{written.filter(({ key }) => key === 'estimates').map(card)}</div>}
      <div class="tiles">{figures.slice(0, LARGE)}</div>
      <div class="sections">
        {figures.length > LARGE && <div class="card rows">{figures.slice(LARGE)}</div>}
        {written.filter(({ key }) => key !== 'estimates').map(card)}
        {ladder && !ladder.doubt && <Ladder table={ladder} />}
      </div>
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
