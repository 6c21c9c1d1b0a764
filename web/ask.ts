import { post } from './api.js';
import { fill, form, h, input, problem } from './dom.js';
import { showPage } from './evidence.js';
import { say } from './words.js';

interface Source {
  file: string;
  page: number | null;
  section: string | null;
  file_id?: string;
  is_pdf?: boolean;
  box?: number[] | null;
  url?: string;
}

const results = h('div', { 'aria-live': 'polite' });

function source({ file, page, section, file_id, is_pdf, box, url }: Source, quote: string, index: number): HTMLElement {
  const name = `[${index + 1}] ${[file, section ?? (page && `${say('page')} ${page}`)].filter(Boolean).join(', ')}`;
  const link = url
    ? h('a', { href: url, target: '_blank', rel: 'noreferrer' }, name)
    : is_pdf && page
      ? h('button', { class: 'plain link', onclick: () => showPage(file, file_id!, page, box) }, name)
      : name;
  return h('div', {}, link, h('p', { class: 'quote' }, quote.replace(/\n+/g, '\n')));
}

async function answer(question: string): Promise<Node[]> {
  const result = await post<{ id: string; answer: string; notes: string[]; citations: (Source & { quote: string })[] }>(
    '/ask',
    { question },
  );
  const rate = (good: boolean) => () =>
    post(`/ask/${result.id}/feedback`, { good }).then(
      () => fill(rating, say('your_rating_saved')),
      (error: unknown) => fill(rating, problem(error)),
    );
  const rating: HTMLElement = h(
    'div',
    { class: 'bar soft' },
    say('was_this_right'),
    h('button', { onclick: rate(true) }, say('yes')),
    h('button', { onclick: rate(false) }, say('no')),
  );
  return [
    h('p', { class: 'answer' }, result.answer),
    ...result.notes.map((note) => h('p', { class: 'soft' }, note)),
    ...result.citations.map((own, index) => source(own, own.quote, index)),
    rating,
  ];
}

async function search(query: string): Promise<Node[]> {
  const hits = await post<(Source & { text: string; format: string })[]>('/search', { query });
  if (hits.length === 0) return [h('p', { class: 'soft' }, say('nothing_matches'))];
  return hits.map((hit, index) => source({ ...hit, is_pdf: hit.format === 'pdf' }, hit.text, index));
}

export function askView(): Promise<Node[]> {
  const text = input(say('example_question'), {
    'aria-label': say('question'),
    required: true,
  });
  const run = (find: typeof answer) => () => {
    if (!text.reportValidity()) return;
    fill(results, h('progress'));
    find(text.value).then(
      (nodes) => fill(results, nodes),
      (error: unknown) => fill(results, problem(error)),
    );
  };
  setTimeout(() => text.focus());
  return Promise.resolve([
    h('div', { class: 'bar' }, h('h1', {}, say('ask'))),
    form(
      run(answer),
      text,
      h('button', { class: 'primary' }, say('ask')),
      h('button', { type: 'button', onclick: run(search) }, say('search')),
    ),
    results,
  ]);
}
