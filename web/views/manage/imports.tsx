// Importing files: what one would replace is told first, and each import can be undone.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Import } from '../../../domain/prices/imports.js';
import { ApiError, get, postFile, remove } from '../../api.js';
import { errorText } from '../../errors.js';
import { number } from '../../figures.js';
import { reload, useData } from '../../state.js';
import { ActionButton } from '../../ui/controls.js';
import { Dialog } from '../../ui/dialog.js';
import { List } from '../../ui/tables.js';
import { say, when, type Word } from '../../words.js';

type Fields = Record<string, string>;

interface Wording<Result> {
  usage: Word;
  /** A line for each thing that is stored, and that the file gives otherwise. */
  replacedBy: (result: Result) => string[];
  outcomeOf: (result: Result) => string;
}

const MOST_LISTED = 10;

/** `ask` shows a dialog, and gives its fields, or nothing if it is cancelled. */
function useQuestion() {
  const [dialog, setDialog] = useState<ComponentChildren>();
  const ask = (title: string, verb: string, children: ComponentChildren) =>
    new Promise<Fields | undefined>((resolve) => {
      let answer: Fields | undefined;
      function close(): void {
        setDialog(undefined);
        resolve(answer);
      }
      setDialog(
        <Dialog
          key={title}
          {...{ title, verb }}
          action={(fields) => Promise.resolve((answer = fields))}
          onClose={close}
        >
          {children}
        </Dialog>,
      );
    });
  return { dialog, ask };
}

/** Imports files one by one, and keeps a line on each. `importAll` says whether all were imported. */
export function useImports<Result>(path: string, { usage, replacedBy, outcomeOf }: Wording<Result>) {
  const [lines, setLines] = useState<{ text: string; isFailure?: boolean }[]>([]);
  const { dialog, ask } = useQuestion();

  async function importOne(file: File, fields: Fields): Promise<string | undefined> {
    let preview: Result;
    try {
      preview = await postFile<Result>(path, file, { ...fields, dry_run: 'true' });
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'no_price_column' || fields.column) throw error;
      const options = String(error.params.columns)
        .split('\n')
        .map((column) => <option>{column}</option>);
      const chosen = await ask(file.name, say('do_import'), [
        <p>{errorText(error)}</p>,
        <select name="column" aria-label={say('price_column')}>
          {options}
        </select>,
      ]);
      return chosen && importOne(file, { ...fields, ...chosen });
    }
    const replaced = replacedBy(preview).map((line) => <li>{line}</li>);
    const question = [<ul>{replaced}</ul>, <p class="soft">{say('can_be_undone')}</p>];
    if (replaced.length && !(await ask(say('confirm_replace', { file: file.name }), say('replace'), question)))
      return undefined;
    return outcomeOf(await postFile<Result>(path, file, fields));
  }

  async function importAll(files: File[], fields: Fields = {}): Promise<boolean> {
    const done: typeof lines = [];
    for (const file of files) {
      setLines([...done, { text: `${file.name}: ${say('reading')}…` }]);
      done.push(
        await importOne(file, fields).then(
          (text) => ({ text: `${file.name}: ${text ?? say('not_imported')}` }),
          (error: unknown) => ({ text: `${file.name}: ${errorText(error, usage)}`, isFailure: true }),
        ),
      );
    }
    setLines(done);
    reload();
    return !done.some(({ isFailure }) => isFailure);
  }

  const results = (
    <div aria-live="polite">
      {lines.map(({ text, isFailure }) => (
        <p class={isFailure ? 'error' : 'hint'}>{text}</p>
      ))}
      {dialog}
    </div>
  );
  return { importAll, results, tell: (text: string) => setLines([{ text }]) };
}

const rowOf = ({ id, kind, source, added, replaced, created_at, undone_at }: Import) => ({
  key: id,
  cells: [
    when(created_at),
    <span class="file">{say(`import_${kind}`, { source })}</span>,
    number(added, 0),
    number(replaced, 0),
    undone_at ? (
      <span class="soft">{say('undone')}</span>
    ) : (
      <ActionButton action={() => remove(`/imports/${id}`).then(reload)}>{say('undo')}</ActionButton>
    ),
  ],
});

export function ImportList() {
  const { data: imports = [] } = useData(() => get<Import[]>('/imports', { limit: MOST_LISTED }));
  if (imports.length === 0) return null;
  return (
    <>
      <h2>{say('imports')}</h2>
      <List
        id="imports"
        columns={[
          [say('started'), 'wide unbroken'],
          [say('file')],
          [say('import_added'), 'number wide'],
          [say('import_replaced'), 'number'],
          ['', 'number'],
        ]}
        rows={imports.map(rowOf)}
      />
    </>
  );
}
