// Questions and search, with citations that open their pages.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AnsweredQuestion as Answer, Citation as Source } from '../../domain/ask/answer.js';
import { post } from '../api.js';
import { showPage } from '../panel/page-image.js';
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

function Answered({ id, answer, notes, citations }: Answer) {
  const [isRated, setRated] = useState(false);
  const rate = (good: boolean) => post(`/ask/${id}/feedback`, { good }).then(() => setRated(true));
  return (
    <>
      <div class="card answer">
        <p>{answer}</p>
        {notes.map((note) => (
          <p class="soft">{note}</p>
        ))}
      </div>
      <div class="bar soft">
        {say(isRated ? 'your_rating_saved' : 'was_this_right')}
        {!isRated && <ActionButton action={() => rate(true)}>{say('yes')}</ActionButton>}
        {!isRated && <ActionButton action={() => rate(false)}>{say('no')}</ActionButton>}
      </div>
      <Citations sources={citations} />
    </>
  );
}

export function AskView() {
  const field = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<Answer | Source[]>();
  const { run, isBusy, error } = useAction();
  useLayoutEffect(() => field.current!.focus(), []);
  const ask = () => run(async () => setResult(await post<Answer>('/ask', { question: field.current!.value })));
  async function search(): Promise<void> {
    const hits = await post<(Source & { text: string; format: string })[]>('/search', { query: field.current!.value });
    setResult(hits.map((hit) => ({ ...hit, quote: hit.text, is_pdf: hit.format === 'pdf' })));
  }
  function tryExample(question: string): void {
    field.current!.value = question;
    ask();
  }
  function shown() {
    if (isBusy) return <progress class="loading" aria-label={say('loading')} />;
    if (error) return <Problem error={error} />;
    if (!result) return null;
    if (!Array.isArray(result)) return <Answered key={result.id} {...result} />;
    return result.length ? <Citations sources={result} /> : <Empty>{say('nothing_matches')}</Empty>;
  }
  return (
    <div class="asking">
      <Head title={say('ask')} note={say('ask_explained')} />
      <Form onSubmit={ask}>
        <input ref={field} class="grow" required aria-label={say('question')} placeholder={say('question')} />
        <button class="primary">{say('ask')}</button>
        <button type="button" onClick={() => field.current!.reportValidity() && run(search)}>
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
