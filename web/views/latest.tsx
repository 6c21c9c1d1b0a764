// The season: who has reported, with their first takes, and who has not.
import type { Season } from '../../domain/brief/brief.js';
import { mustHaveReported } from '../../domain/figures/reporting.js';
import { unique } from '../../domain/lists.js';
import { get } from '../api.js';
import { metricName, metricOf, unitOf } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { linkTo, linkWith, place } from '../place.js';
import { useCurrentInSight, useData } from '../state.js';
import { Empty, Head } from '../ui/controls.js';
import { Delta, Value } from '../ui/figure.js';
import { Loaded } from '../ui/loaded.js';
import { GroupPicker, QuarterPicker } from '../ui/pickers.js';
import { Grid } from '../ui/tables.js';
import { monthsText, quarterOf, say } from '../words.js';
import { FirstTake } from './first-take.js';
import { NoFigures } from './start/start.js';

type Reported = Season['reported'][number];

const Awaited = ({ title, companies }: { title: string; companies: Season['waiting'] }) =>
  companies.length > 0 && (
    <>
      <h2>{title}</h2>
      <div>
        {companies.map(({ company_id, company, latest }) => (
          <a key={company_id} href={linkTo('company', { id: company_id })}>
            <span>{company}</span>
            <small>{latest ? say('latest_is', { quarter: quarterOf(latest) }) : say('no_reports_yet')}</small>
          </a>
        ))}
      </div>
    </>
  );

const isOnlyNotLoaded = ({ latest }: Season['waiting'][number], quarter: string): boolean =>
  mustHaveReported(quarter, latest, new Date().toISOString().slice(0, 10));

function Roll({ season: { quarter, reported, waiting }, chosen }: { season: Season; chosen?: Reported }) {
  return (
    <nav class="roll" aria-label={say('companies')}>
      <h2>{say('have_reported')}</h2>
      <div id="reported" ref={useCurrentInSight<HTMLDivElement>(chosen?.company_id)}>
        {reported.map((own) => (
          <a
            key={own.company_id}
            href={linkWith({ company: own.company_id })}
            aria-current={own === chosen || undefined}
          >
            <b>{own.company}</b>
            <small>{own.published_on}</small>
          </a>
        ))}
      </div>
      <div id="waiting">
        <Awaited
          title={say('have_not_reported')}
          companies={waiting.filter((own) => !isOnlyNotLoaded(own, quarter!))}
        />
        <Awaited title={say('not_loaded')} companies={waiting.filter((own) => isOnlyNotLoaded(own, quarter!))} />
        {waiting.length === 0 && <p class="soft">{say('all_have_reported')}</p>}
      </div>
    </nav>
  );
}

function SoFar({ reported }: { reported: Reported[] }) {
  const keys = unique(reported.flatMap(({ figures }) => figures.map(({ metric }) => metric)));
  if (reported.length < 2 || keys.length === 0) return null;
  const cell = ({ figures }: Reported, key: string) => {
    const figure = figures.find(({ metric }) => metric === key);
    if (!figure) return <td class="number soft">–</td>;
    return (
      <td class="number">
        <button class="plain" onClick={() => showFigure(figure)}>
          <Value figure={figure} /> <span class="unit">{unitOf(metricOf(key), figure.currency)}</span>
          <small>
            {figure.months && figure.months !== 3 && `${monthsText(figure.months)} `}
            <Delta metric={key} change={figure.change} />
            &#8203;
          </small>
        </button>
      </td>
    );
  };
  return (
    <>
      <h2>{say('season_so_far')}</h2>
      <Grid>
        <thead>
          <tr>
            <th scope="col">{say('company')}</th>
            {keys.map((key) => (
              <th scope="col" class="number">
                {metricName(key)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {reported.map((own) => (
            <tr key={own.company_id}>
              <th scope="row">
                <a href={linkTo('company', { id: own.company_id })}>{own.company}</a>
              </th>
              {keys.map((key) => cell(own, key))}
            </tr>
          ))}
        </tbody>
      </Grid>
      <p class="legend soft">{say('changes_legend')}</p>
    </>
  );
}

export function LatestView() {
  const { period, group, company } = place.use().params;
  const loading = useData(() => get<Season>('/season', { period, group }), [period, group]);
  function show(season: Season) {
    const { quarter, reported, waiting } = season;
    if (!quarter) return <NoFigures />;
    const chosen = reported.find(({ company_id }) => company_id === company) ?? reported[0];
    const counted = waiting.some((own) => isOnlyNotLoaded(own, quarter)) ? 'season_count_loaded' : 'season_count';
    const note = say(counted, { count: reported.length, all: reported.length + waiting.length });
    return (
      <>
        <Head title={say('season_title', { quarter })} note={note}>
          <GroupPicker groups={season.groups} />
          <QuarterPicker quarters={season.quarters} />
        </Head>
        <div class="season">
          <Roll season={season} chosen={chosen} />
          <div>
            {chosen ? (
              <FirstTake key={chosen.company_id} company={chosen.company_id} period={quarter} />
            ) : (
              <Empty>{say('none_has_reported')}</Empty>
            )}
            <SoFar reported={reported} />
          </div>
        </div>
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}
