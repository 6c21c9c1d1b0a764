import { addView, upload } from './add.js';
import { ApiError } from './api.js';
import { askView } from './ask.js';
import { companyView } from './company.js';
import { byId, fill, form, h, input, notice, problem, rememberFocus, select } from './dom.js';
import { closePanel } from './evidence.js';
import { loadMetrics, place } from './figures.js';
import { peersView } from './peers.js';
import { reportsView } from './reports.js';
import { reviewView } from './review.js';
import { language, say } from './words.js';

const VIEWS: Record<string, (isRefresh: boolean) => Promise<Node[]>> = {
  peers: peersView,
  company: companyView,
  review: reviewView,
  reports: reportsView,
  add: addView,
  ask: askView,
};
let latestDraw = 0;
let drawn = '';

function drawTop(): void {
  const links = {
    peers: say('peers'),
    review: say('review'),
    reports: say('reports'),
    add: say('add'),
    ask: say('ask'),
  };
  const switchTo = (chosen: string) => {
    localStorage.setItem('language', chosen);
    closePanel();
    void draw();
  };
  document.documentElement.lang = language();
  fill(
    byId('top'),
    h('strong', {}, 'kvartal'),
    h(
      'nav',
      { class: 'tabs', 'aria-label': 'kvartal' },
      Object.entries(links).map(([view, text]) =>
        h('a', { href: `#${view}`, 'data-focus': `#${view}`, 'aria-current': view === place().view && 'page' }, text),
      ),
    ),
    select(
      'Language',
      [
        ['en', 'English'],
        ['sv', 'Svenska'],
      ],
      language(),
      switchTo,
    ),
  );
}

function failure(error: unknown): Node[] {
  if (!(error instanceof ApiError) || error.status !== 401) {
    return [
      notice(
        say('could_not_be_shown'),
        problem(error),
        h('div', { class: 'bar' }, h('button', { onclick: () => draw() }, say('try_again'))),
      ),
    ];
  }
  const token = input('API token', { type: 'password', required: true });
  const signIn = () => (sessionStorage.setItem('token', token.value.trim()), draw());
  const refused = sessionStorage.getItem('token') !== null && problem(say('token_was_refused'));
  return [
    notice(say('server_needs_token'), refused, form(signIn, token, h('button', { class: 'primary' }, say('open')))),
  ];
}

async function draw(isRefresh = false): Promise<void> {
  const turn = ++latestDraw;
  const refocusTop = rememberFocus();
  drawTop();
  refocusTop();
  const nodes = await loadMetrics()
    .then(() => (VIEWS[place().view] ?? peersView)(isRefresh))
    .catch(failure);
  if (turn !== latestDraw) return;
  // Sorting or correcting must not throw the analyst back to the first column.
  const here = [place().view, place().params.id, place().params.tab, place().params.basis].join();
  const before = here === drawn ? document.querySelector('.grid') : null;
  const [left, top, refocus] = [before?.scrollLeft, before?.scrollTop ?? 0, rememberFocus()];
  drawn = here;
  fill(byId('view'), nodes);
  // A sheet over time opens at its latest period.
  for (const grid of document.querySelectorAll('.grid'))
    grid.scrollTo(left ?? (grid.matches('.latest') ? grid.scrollWidth : 0), top);
  refocus();
}

addEventListener('hashchange', () => {
  closePanel();
  void draw();
});
addEventListener('martchange', () => void draw(true));
addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dragging');
});
addEventListener('dragleave', () => document.body.classList.remove('dragging'));
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dragging');
  if (!event.dataTransfer?.files.length) return;
  location.hash = '#add';
  void upload([...event.dataTransfer.files]);
});
void draw();
