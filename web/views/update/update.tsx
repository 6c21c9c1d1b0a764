// Updating the analyst's own workbook: a preview, and then the download.
import { useState } from 'preact/hooks';
import type { Company } from '../../../domain/companies.js';
import type { ListedReport } from '../../../domain/mart/types.js';
import { updatedName } from '../../../domain/update/file-name.js';
import type { Choices, Update } from '../../../domain/update/types.js';
import { ApiError, download, formOf, get, post, postForFile } from '../../api.js';
import { shared, useData } from '../../state.js';
import { ActionButton, DropZone, Head, type Options, Select } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { quarterOf, say } from '../../words.js';
import { Preview } from './preview.js';

interface Asked {
  company: string;
  period: string;
  choices: Choices;
}

/** The workbooks that were last dropped, with the open one first. They stay in the browser's tab. */
export const models = shared<{ files: File[]; turn: number }>({ files: [], turn: 0 });

export function openModels(files: File[]): void {
  if (files.length) models.set({ files, turn: models.get().turn + 1 });
}

async function requestOf(file: File, { choices, ...asked }: Asked, format: string): Promise<FormData> {
  // A browser will not read a file that has been saved again since it was chosen.
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ApiError('file_changed');
  });
  return formOf(new File([bytes], file.name), { ...asked, format, choices: JSON.stringify(choices) });
}

function Model({ file }: { file: File }) {
  const [asked, setAsked] = useState<Asked>({ company: '', period: '', choices: {} });
  const loading = useData(async () => post<Update>('/updates', await requestOf(file, asked, 'json')), [asked]);
  const shown = loading.isStale ? undefined : loading.data;
  const company = asked.company || (loading.data?.company_id ?? '');
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  const { data: reports = [] } = useData(
    async () => (company ? get<ListedReport[]>('/reports', { company }) : []),
    [company],
  );
  const periods = [...new Set([...reports, shown].flatMap((own) => own?.period_end ?? []))].sort().reverse();
  const companyOptions: Options = companies.map(({ id, name }) => [id, name]);
  const periodOptions: Options = periods.map((end) => [end, quarterOf(end)]);

  function choose(cell: string, key: string | null | undefined): void {
    const others = Object.fromEntries(Object.entries(asked.choices).filter(([own]) => own !== cell));
    setAsked({ ...asked, choices: key === undefined ? others : { ...others, [cell]: key } });
  }
  // The company and period are those of the preview, even if a newer report has come in since.
  async function save({ company_id, period_end, quarter }: Update): Promise<void> {
    const request = await requestOf(
      file,
      { company: company_id, period: period_end, choices: asked.choices },
      'workbook',
    );
    await download(postForFile('/updates', request), updatedName(file.name, quarter));
  }
  return (
    <>
      <div class="bar">
        <Select
          label={say('company')}
          options={[['', say('company_by_numbers')], ...companyOptions]}
          value={asked.company || shown?.company_id}
          onChange={(own) => setAsked({ company: own, period: '', choices: {} })}
        />
        <Select
          label={say('quarter')}
          options={[['', say('latest_report')], ...periodOptions]}
          value={asked.period || shown?.period_end}
          onChange={(period) => setAsked({ company, period, choices: {} })}
        />
      </div>
      <Loaded from={loading}>
        {(update) => (
          <>
            <div class="bar">
              <ActionButton class="primary" action={() => save(update)}>
                {say('download')}
              </ActionButton>
              <span class="soft">
                {say('update_counts', { written: update.written.length, left: update.left.length })}
              </span>
            </div>
            <Preview {...{ update, choose }} choices={asked.choices} />
          </>
        )}
      </Loaded>
    </>
  );
}

export function UpdateView() {
  const { files, turn } = models.use();
  const open = (at: string) => openModels([files[Number(at)]!, ...files.filter((_, own) => own !== Number(at))]);
  return (
    <>
      <Head title={say('update')} note={files[0]?.name}>
        {files.length > 1 && (
          <Select
            label={say('file')}
            options={files.map(({ name }, at) => [String(at), name])}
            value="0"
            onChange={open}
          />
        )}
      </Head>
      <DropZone onFiles={openModels}>{say('drop_model')}</DropZone>
      {files[0] && <Model key={turn} file={files[0]} />}
    </>
  );
}
