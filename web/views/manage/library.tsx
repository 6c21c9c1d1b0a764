import { get, remove } from '../../api.js';
import { showPage } from '../../panel/page-image.js';
import { useData } from '../../state.js';
import { DropZone, Empty, LinkButton } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { List } from '../../ui/tables.js';
import { say } from '../../words.js';
import { upload } from '../add.js';
import { RemoveButton } from './remove-button.js';

interface Document {
  id: string;
  filename: string;
  file_id: string;
  format: string;
  company: string | null;
  year: number | null;
}

function addFiles(files: File[]): void {
  location.hash = '#add';
  void upload(files, '/pipeline/upload');
}

const rowOf = ({ id, filename, file_id, format, company, year }: Document) => ({
  key: id,
  cells: [
    format === 'pdf' ? (
      <LinkButton onClick={() => showPage(filename, file_id, 1)}>{filename}</LinkButton>
    ) : (
      <span class="file">{filename}</span>
    ),
    format.toUpperCase(),
    company,
    year,
    <RemoveButton name={filename} action={() => remove('/documents', { name: id })} />,
  ],
});

/** The library's files. A report's text comes and goes with the report, and is not listed. */
export function Library() {
  const loading = useData(async () =>
    (await get<Document[]>('/documents')).filter(({ id }) => !id.startsWith('report:')),
  );
  return (
    <>
      <p class="soft">{say('library_explained')}</p>
      <DropZone onFiles={addFiles}>{say('drop_library_files')}</DropZone>
      <Loaded from={loading}>
        {(documents) =>
          documents.length ? (
            <List
              id="documents"
              columns={[
                [say('file')],
                [say('type'), 'wide'],
                [say('company'), 'wide'],
                [say('year'), 'wide'],
                ['', 'number'],
              ]}
              rows={documents.map(rowOf)}
            />
          ) : (
            <Empty>{say('no_library_files')}</Empty>
          )
        }
      </Loaded>
    </>
  );
}
