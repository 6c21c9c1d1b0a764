// The sector's maturity wall.
import type { Company } from '../../domain/companies.js';
import type { MaturityWall, Member } from '../../domain/figures/breakdown.js';
import { groupBy, unique } from '../../domain/lists.js';
import { withSectorGroups } from '../../domain/sectors.js';
import { get } from '../api.js';
import { exact, largestOf, metricOf, rounded, styleOf, unitOf } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { openPanel } from '../panel/panel.js';
import { linkTo, place } from '../place.js';
import { useData } from '../state.js';
import { Empty, Head, LinkButton } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { GroupPicker } from '../ui/pickers.js';
import { Facts, Grid, List } from '../ui/tables.js';
import { dotted, quarterOf, say } from '../words.js';

const COLOURS = 8;

const creditOf = (id: string): string => linkTo('company', { id, tab: 'credit' });

/** Opens the ladder's row, or lists the rows where the cell adds up several. */
function showRows(label: string, members: Member[]): void {
  if (members.length === 1) return showFigure(members[0]!);
  const rows = members.map((own) => [
    <LinkButton onClick={() => showFigure(own)}>{own.member}</LinkButton>,
    <span class={styleOf(own)}>{exact(own)}</span>,
  ]);
  openPanel(
    dotted(members[0]!.company, label),
    <List columns={[[say('row')], [say('value'), 'number']]} rows={rows} />,
  );
}

/** A sum bears the gravest mark of its rows. */
const markOf = (members: Member[]): string | undefined =>
  ['flagged', 'corrected'].find((mark) => members.map(styleOf).includes(mark));

function Wall({ currency, years }: MaturityWall['walls'][number]) {
  const debt = metricOf('interest_bearing_debt');
  const largest = largestOf(years.map(({ value }) => value));
  const companies = [
    ...groupBy(
      years.flatMap((year) => year.companies),
      ({ company_id }) => company_id,
    ).values(),
  ]
    .map((own) => own[0]!)
    .sort((a, b) => a.company.localeCompare(b.company, 'sv'));
  const labelOf = ({ label, year }: (typeof years)[number]) => (year === null ? say('no_date') : label);
  const partOf = (year: (typeof years)[number], id: string) => year.companies.find((own) => own.company_id === id);
  const amount = (value?: number) => (value === undefined ? '–' : rounded(value, debt, largest));
  return (
    <section class="wall">
      <figure class="card">
        <figcaption>
          <strong>{say('debt_by_year')}</strong> <span class="soft">{unitOf(debt, currency)}</span>
        </figcaption>
        <div class="columns" aria-hidden="true">
          {years.map((year) => (
            <div>
              <b>{amount(year.value)}</b>
              <div class="stack" style={{ height: `${(200 * year.value) / (largest || 1)}px` }}>
                {companies.map(({ company_id, company }, at) => {
                  const value = partOf(year, company_id)?.value;
                  return value ? (
                    <span
                      class={`colour-${at % COLOURS}`}
                      style={{ flexGrow: value / 1e3 }}
                      title={`${company}: ${amount(value)}`}
                    />
                  ) : null;
                })}
              </div>
              <span>{labelOf(year)}</span>
            </div>
          ))}
        </div>
      </figure>
      <Grid>
        <thead>
          <tr>
            <th scope="col">{unitOf(debt, currency)}</th>
            {years.map((year) => (
              <th scope="col" class="number">
                {labelOf(year)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {companies.map(({ company_id, company, period_end }, at) => (
            <tr key={company_id}>
              <th scope="row">
                <span class={`swatch colour-${at % COLOURS}`} />
                <a href={creditOf(company_id)}>{company}</a> <span class="unit">{quarterOf(period_end)}</span>
              </th>
              {years.map((year) => {
                const part = partOf(year, company_id);
                return (
                  <td class="number">
                    {part ? (
                      <button class="plain" onClick={() => showRows(labelOf(year), part.members)}>
                        <span class={markOf(part.members)}>{amount(part.value)}</span>
                      </button>
                    ) : (
                      '–'
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{say('total')}</th>
            {years.map(({ value, companies: parts }) => (
              <td class="number">
                <span class={markOf(parts.flatMap(({ members }) => members))}>{amount(value)}</span>
              </td>
            ))}
          </tr>
        </tfoot>
      </Grid>
      {years.some(({ is_open }) => is_open) && <p class="legend soft">{say('wall_open_years')}</p>}
    </section>
  );
}

export function MaturitiesView() {
  const { group } = place.use().params;
  const loading = useData(() => get<MaturityWall>('/maturity-wall', { group }), [group]);
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  return (
    <>
      <Head title={say('maturity_wall')} note={say('wall_explained')}>
        <GroupPicker groups={unique(withSectorGroups(companies).flatMap(({ groups }) => groups)).sort()} />
      </Head>
      <Loaded from={loading}>
        {({ walls, left_out }) => (
          <>
            {walls.length === 0 && <Empty>{say('no_wall')}</Empty>}
            {walls.map((wall) => (
              <Wall key={wall.currency} {...wall} />
            ))}
            {left_out.length > 0 && <h2>{say('left_out')}</h2>}
            <Facts
              rows={[...groupBy(left_out, ({ because }) => because)].map(([because, own]) => [
                say(`wall_${because}`),
                <span class="chips">
                  {own.map(({ company_id, company }) => (
                    <a href={creditOf(company_id)}>{company}</a>
                  ))}
                </span>,
              ])}
            />
          </>
        )}
      </Loaded>
    </>
  );
}
