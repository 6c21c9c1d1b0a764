// Questions and search, with citations that open their pages.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AnsweredQuestion as Answer, Citation as Source } from '../../domain/ask/answer.js';
import { post } from '../api.js';
import { showPage } from '../panel/page-image.js';
import { place, remember } from '../place.js';
import { useAction } from '../state.js';
import { ActionButton, Empty, Form, Head, LinkButton, Problem } from '../ui/controls.js';
import { say } from '../words.js';

const EXAMPLES = ['example_question', 'example_season', 'example_median'] as const;

function Citation({ source, index }: { source: Source; index: number }) {
  const { file, page, section, file_id, is_pdf, box, url, quote } = source;
  const name = `[${index + 1}] ${[file, section ?? (page && `${say('page')} ${page}`)].filter(Boolean).join(', ')}`;
  return (
    <div class="citation">
      {url ? (
        <a href={url} target="_blank" rel="noreferrer">
          {name}
        </a>
      ) : is_pdf && page ? (
        <LinkButton onClick={() => showPage(file, file_id!, page, box)}>{name}</LinkButton>
      ) : (
        name
      )}
      <p class="quote">{quote.replace(/\n+/g, '\n')}</p>
    </div>
  );
}

const Citations = ({ sources }: { sources: Source[] }) => (
  <>
    {sources.map((source, index) => (
      <Citation {...{ source, index }} />
    ))}
  </>
);

function Answered({ result, onAsk }: { result: Answer; onAsk: (question: string) => void }) {
  const { id, answer, notes, citations, suggestion, passages = [] } = result;
  const [isRated, setRated] = useState(false);
  const rate = (good: boolean) => post(`/ask/${id}/feedback`, { good }).then(() => setRated(true));
  return (
    <>
      <div class="card answer">
        <p>{answer}</p>
        {notes.map((note) => (
          <p class="soft">{note}</p>
        ))}
        {suggestion && (
          <p>
            {say('can_be_answered')} <LinkButton onClick={() => onAsk(suggestion)}>{suggestion}</LinkButton>
          </p>
        )}
      </div>
      <div class="bar soft">
        {say(isRated ? 'your_rating_saved' : 'was_this_right')}
        {!isRated && <ActionButton action={() => rate(true)}>{say('yes')}</ActionButton>}
        {!isRated && <ActionButton action={() => rate(false)}>{say('no')}</ActionButton>}
      </div>
      <Citations sources={citations} />
      {passages.length > 0 && <p class="soft">{say('nearest_passages')}</p>}
      <Citations sources={passages} />
    </>
  );
}

/** The results since the page was opened, so that Back finds its answer without asking, and perhaps paying, again. */
const results = new Map<string | undefined, Answer | Source[]>();

export function AskView() {
  const { q } = place.use().params;
  const field = useRef<HTMLInputElement>(null);
  const result = results.get(q);
  const { run, isBusy, error } = useAction();
  useLayoutEffect(() => field.current!.focus(), []);
  useLayoutEffect(() => void (field.current!.value = q ?? ''), [q]);
  const send = (request: (text: string) => Promise<Answer | Source[]>) =>
    run(async () => {
      const text = field.current!.value;
      remember({ q: text });
      results.set(text, await request(text));
    });
  const follows = result && !Array.isArray(result) ? result.id : undefined;
  const ask = () => send((question) => post<Answer>('/ask', { question, follows }));
  async function search(query: string): Promise<Source[]> {
    const hits = await post<(Source & { text: string; format: string })[]>('/search', { query });
    return hits.map((hit) => ({ ...hit, quote: hit.text, is_pdf: hit.format === 'pdf' }));
  }
  function tryExample(question: string): void {
    field.current!.value = question;
    ask();
  }
  function shown() {
    if (isBusy) return <progress class="loading" aria-label={say('loading')} />;
    if (error) return <Problem error={error} />;
    if (!result) return null;
    if (!Array.isArray(result)) return <Answered key={result.id} result={result} onAsk={tryExample} />;
    return result.length ? <Citations sources={result} /> : <Empty>{say('nothing_matches')}</Empty>;
  }
  return (
    <div class="asking">
      <Head title={say('ask')} note={say('ask_explained')} />
      <Form onSubmit={ask}>
        <input ref={field} class="grow" required aria-label={say('question')} placeholder={say('question')} />
        <button class="primary">{say('ask')}</button>
        <button type="button" onClick={() => field.current!.reportValidity() && send(search)}>
          {say('search')}
        </button>
      </Form>
      <div class="chips">
        {EXAMPLES.map((key) => (
          <button onClick={() => tryExample(say(key))}>{say(key)}</button>
        ))}
      </div>
      <div aria-live="polite">{shown()}</div>
    </div>
  );
}
