import { useState } from 'preact/hooks';
import type { Company } from '../../../domain/companies.js';
import { unique } from '../../../domain/lists.js';
import { groupLabel, withSectorGroups } from '../../../domain/sectors.js';
import { fold } from '../../../domain/text.js';
import { get } from '../../api.js';
import { startBackfill } from '../../backfills.js';
import { useAction, useData } from '../../state.js';
import { type Options, Problem, Select } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { language, say } from '../../words.js';

const [YEARS_OFFERED, YEARS_BY_DEFAULT] = [20, 10];
const [ALL, SOME, GROUP] = ['all', 'some', 'group:'];

function Checklist(props: { companies: Company[]; ticked: string[]; onChange: (ids: string[]) => void }) {
  const { companies, ticked, onChange } = props;
  const [sought, setSought] = useState('');
  const shown = companies.filter(({ name }) => fold(name).includes(fold(sought.trim())));
  const toggle = (id: string) => onChange(ticked.includes(id) ? ticked.filter((own) => own !== id) : [...ticked, id]);
  return (
    <>
      <input
        type="search"
        aria-label={say('find_a_company')}
        placeholder={say('find_a_company')}
        onInput={({ currentTarget }) => setSought(currentTarget.value)}
      />
      <div class="checklist" role="group" aria-label={say('companies')}>
        {shown.map(({ id, name }) => (
          <label key={id} class="check">
            <input type="checkbox" checked={ticked.includes(id)} onChange={() => toggle(id)} />
            {name}
          </label>
        ))}
        {shown.length === 0 && <p class="soft">{say('no_company_matches')}</p>}
      </div>
    </>
  );
}

function Choices({ companies }: { companies: Company[] }) {
  const thisYear = new Date().getFullYear();
  const [scope, setScope] = useState(ALL);
  const [ticked, setTicked] = useState<string[]>([]);
  const [year, setYear] = useState(String(thisYear - YEARS_BY_DEFAULT));
  const { run, isBusy, error } = useAction();
  const group = scope.startsWith(GROUP) ? scope.slice(GROUP.length) : undefined;
  const members = companies.filter(({ groups }) => !group || groups.includes(group));
  const count = scope === SOME ? ticked.length : members.length;
  const scopes: Options = [
    [ALL, say('all_companies')],
    [SOME, say('some_companies')],
    ...unique(companies.flatMap(({ groups }) => groups))
      .map((own): Options[number] => [GROUP + own, groupLabel(own, language())])
      .sort(([, a], [, b]) => a.localeCompare(b, language())),
  ];
  const years = Array.from({ length: YEARS_OFFERED + 1 }, (_, back) => String(thisYear - back));
  async function start(): Promise<void> {
    await startBackfill({ group, companies: scope === SOME ? ticked : undefined, since: `${year}Q1` });
    location.hash = '#fetch';
  }
  return (
    <div class="fetch-form">
      <div class="bar">
        <Select label={say('whose_reports')} options={scopes} value={scope} onChange={setScope} />
        <Select
          label={say('starting_year')}
          options={years.map((own) => [own, say('from_year', { year: own })])}
          value={year}
          onChange={setYear}
        />
      </div>
      {scope === SOME && <Checklist companies={companies} ticked={ticked} onChange={setTicked} />}
      <div class="bar">
        <button class="primary" disabled={count === 0} aria-disabled={isBusy} onClick={() => run(start)}>
          {say('do_fetch')}
        </button>
        <span class="soft">{say(count === 1 ? 'one_company' : 'count_of_companies', { count })}</span>
      </div>
      <Problem error={error} />
    </div>
  );
}

const fetchable = (companies: Company[]): Company[] =>
  withSectorGroups(companies)
    .filter(({ listed, status }) => listed && status === 'active')
    .sort((a, b) => a.name.localeCompare(b.name, 'sv'));

/** Chooses whose reports to fetch, and from which year. */
export const FetchForm = () => (
  <Loaded from={useData(() => get<Company[]>('/companies'))}>
    {(companies) => <Choices companies={fetchable(companies)} />}
  </Loaded>
);
