import type { FunctionComponent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { toast, undo } from './decisions.js';
import { loadMetrics } from './figures.js';
import { closePanel, Panel, useIsCovered } from './panel/panel.js';
import { place } from './place.js';
import { reload, useAction, useCurrentInSight, useData, useEvent, useTimeout } from './state.js';
import { Problem, Select } from './ui/controls.js';
import { Loaded } from './ui/loaded.js';
import { AddView, takeDropped } from './views/add.js';
import { AskView } from './views/ask.js';
import { CitedPageView } from './views/cited-page.js';
import { CompanyView } from './views/company/company.js';
import { CoverageView } from './views/coverage/coverage.js';
import { DecisionsView } from './views/decisions.js';
import { LatestView } from './views/latest.js';
import { ManageView } from './views/manage/manage.js';
import { MaturitiesView } from './views/maturities.js';
import { PeersView } from './views/peers/peers.js';
import { ReportsView } from './views/reports.js';
import { ReviewView } from './views/review.js';
import { FetchView } from './views/start/fetch.js';
import { Strips } from './views/start/strips.js';
import { UpdateView } from './views/update/update.js';
import { language, say, setLanguage, type Word } from './words.js';

const VIEWS: Record<string, FunctionComponent> = {
  latest: LatestView,
  peers: PeersView,
  maturities: MaturitiesView,
  company: CompanyView,
  ask: AskView,
  update: UpdateView,
  review: ReviewView,
  decisions: DecisionsView,
  reports: ReportsView,
  coverage: CoverageView,
  fetch: FetchView,
  page: CitedPageView,
  add: AddView,
  manage: ManageView,
};
const LINKS: Word[] = [
  'latest',
  'peers',
  'maturities',
  'ask',
  'update',
  'review',
  'decisions',
  'reports',
  'coverage',
  'add',
  'manage',
];
const TOAST_MS = 12_000;

function Toast() {
  const shown = toast.use();
  const { run, error } = useAction();
  useTimeout(shown, TOAST_MS, () => toast.set(null));
  return (
    <div id="toast" role="status">
      {shown && (
        <div>
          <span>{shown.text}</span>
          {shown.decision && <button onClick={() => run(() => undo(shown.decision!))}>{say('undo')}</button>}
          <Problem error={error} />
        </div>
      )}
    </div>
  );
}

/** Files may be dropped anywhere. True while some are held over the page. */
function useDrop(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEvent('dragover', (event) => {
    event.preventDefault();
    setDragging(true);
  });
  useEvent('dragleave', () => setDragging(false));
  useEvent('drop', (event) => {
    setDragging(false);
    // A view with a drop zone of its own has taken them.
    if (event.defaultPrevented) return;
    event.preventDefault();
    takeDropped([...(event.dataTransfer?.files ?? [])]);
  });
  return isDragging;
}

export function App() {
  const { view, params } = place.use();
  const [shownLanguage, setShownLanguage] = useState(language());
  const [isDragging, isCovered, catalogue] = [useDrop(), useIsCovered(), useData(loadMetrics)];
  const nav = useCurrentInSight(view);
  const View = Object.hasOwn(VIEWS, view) ? VIEWS[view]! : PeersView;
  useLayoutEffect(() => void (document.documentElement.lang = shownLanguage), [shownLanguage]);
  function switchTo(code: string): void {
    setLanguage(code);
    closePanel();
    toast.set(null);
    setShownLanguage(language());
    reload();
  }
  const languages: [string, string][] = [
    ['en', 'English'],
    ['sv', 'Svenska'],
  ];
  return (
    <>
      <header id="top" inert={isCovered}>
        <a class="brand" href="#latest">
          kvartal
        </a>
        <nav class="tabs" aria-label="kvartal" ref={nav}>
          {LINKS.map((own) => (
            <a href={`#${own}`} aria-current={own === view ? 'page' : undefined}>
              {say(own)}
            </a>
          ))}
        </nav>
        <Select label={say('language')} options={languages} value={shownLanguage} onChange={switchTo} />
      </header>
      {catalogue.data !== undefined && <Strips isCovered={isCovered} />}
      <div id="frame">
        <main id="view" key={`${view} ${params.id}`} class={isDragging ? 'dragging' : undefined} inert={isCovered}>
          <Loaded from={catalogue}>{() => <View key={shownLanguage} />}</Loaded>
        </main>
        <Panel />
      </div>
      <Toast />
    </>
  );
}
