import type { Company } from '../../../domain/companies.js';
import { NO_SECTOR, sectorName, SECTORS } from '../../../domain/sectors.js';
import { get, post } from '../../api.js';
import { reload, useAction, useData } from '../../state.js';
import { type Options, Problem, Select } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { language, say } from '../../words.js';

function Editor({ companies }: { companies: Company[] }) {
  const { run, error } = useAction();
  const options: Options = [
    [NO_SECTOR, say('no_sector')],
    ...SECTORS.map((key): Options[number] => [key, sectorName(key, language())]),
  ];
  const rows = companies.map(({ id, name, sector, is_sector_chosen }) => ({
    key: id,
    cells: [
      name,
      <Select
        label={say('sector_of', { company: name })}
        options={options}
        value={sector ?? NO_SECTOR}
        onChange={(chosen) => void run(() => post('/sectors/members', { sector: chosen, company: id }).then(reload))}
      />,
      <span class="soft">{is_sector_chosen ? say('sector_chosen') : sector && say('model_labelled')}</span>,
    ],
  }));
  return (
    <>
      <p class="soft">{say('sectors_explained')}</p>
      <Problem error={error} />
      <List id="sector-list" columns={[[say('company')], [say('sector')], [say('sector_set_by')]]} rows={rows} />
    </>
  );
}

export const Sectors = () => (
  <Loaded from={useData(() => get<Company[]>('/companies'))}>
    {(companies) => <Editor companies={companies.filter(({ status }) => status !== 'removed')} />}
  </Loaded>
);
