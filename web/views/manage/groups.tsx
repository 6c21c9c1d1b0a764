import type { Company } from '../../../domain/companies.js';
import { unique } from '../../../domain/lists.js';
import { get, post, remove } from '../../api.js';
import { linkTo } from '../../place.js';
import { reload, useAction, useData } from '../../state.js';
import { ActionButton, Empty, Form, Problem } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { say } from '../../words.js';
import { RemoveButton } from './remove-button.js';

const leave = (group: string, members: Company[]) =>
  remove('/groups/members', { group, company: members.map(({ id }) => id).join() }).then(reload);

function Editor({ companies }: { companies: Company[] }) {
  const groups = unique(companies.flatMap((own) => own.groups)).sort();
  const { run, error } = useAction();
  const rows = groups.map((group) => {
    const members = companies.filter((own) => own.groups.includes(group));
    const chips = members.map((own) => (
      <ActionButton
        key={own.id}
        action={() => leave(group, [own])}
        label={say('take_out', { company: own.name, group })}
      >
        {own.name} ×
      </ActionButton>
    ));
    return {
      key: group,
      cells: [
        <a href={linkTo('peers', { group })}>{group}</a>,
        <div class="chips">{chips}</div>,
        <RemoveButton name={group} action={() => leave(group, members)} />,
      ],
    };
  });
  return (
    <>
      <p class="soft">{say('groups_explained')}</p>
      <Form onSubmit={(fields) => run(() => post('/groups/members', fields).then(reload))}>
        <input
          name="group"
          list="groups"
          required
          maxLength={60}
          autocomplete="off"
          aria-label={say('group')}
          placeholder={say('group')}
        />
        <datalist id="groups">
          {groups.map((group) => (
            <option value={group} />
          ))}
        </datalist>
        <select name="company" aria-label={say('company')}>
          {companies.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <button class="primary">{say('put_in_group')}</button>
      </Form>
      <Problem error={error} usage="error_group" />
      {rows.length ? (
        <List id="group-list" columns={[[say('group')], [say('companies')], ['', 'number']]} rows={rows} />
      ) : (
        <Empty>{say('no_groups_yet')}</Empty>
      )}
    </>
  );
}

export const Groups = () => (
  <Loaded from={useData(() => get<Company[]>('/companies'))}>
    {(companies) => <Editor companies={companies.filter(({ status }) => status !== 'removed')} />}
  </Loaded>
);
