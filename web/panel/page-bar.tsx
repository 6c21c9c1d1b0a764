// The controls that page through a stored PDF, and download it.
import { download, get, getFile } from '../api.js';
import { isTyping, useData, useEvent } from '../state.js';
import { ActionButton } from '../ui/controls.js';
import { say } from '../words.js';

interface Props {
  fileId: string;
  page: number;
  turnTo: (page: number) => void;
}

const STEPS: Record<string, number> = { ',': -1, '.': 1 };
/** Elsewhere these keys scroll the view. */
const STEPS_IN_PANEL: Record<string, number> = { ...STEPS, PageUp: -1, PageDown: 1 };

export function PageBar({ fileId, page, turnTo }: Props) {
  const path = `/files/${encodeURIComponent(fileId)}`;
  const { data: file } = useData(() => get<{ name: string; pages: number }>(path), [path]);
  const last = file?.pages ?? page;
  const within = (wanted: number) => Math.max(1, Math.min(last, wanted));
  useEvent('keydown', (event) => {
    if (isTyping(event)) return;
    const step = ((event.target as Element).closest('#evidence') ? STEPS_IN_PANEL : STEPS)[event.key];
    if (!step) return;
    event.preventDefault();
    turnTo(within(page + step));
  });
  function goToTyped({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const wanted = within(Number.parseInt(field.value) || page);
    field.value = String(wanted);
    turnTo(wanted);
  }
  const turner = (step: number, label: string, sign: string) => (
    <button
      aria-label={label}
      title={label}
      aria-disabled={within(page + step) === page}
      onClick={() => turnTo(within(page + step))}
    >
      {sign}
    </button>
  );
  return (
    <>
      {turner(-1, say('previous_page'), '‹')}
      <input
        key={page}
        inputMode="numeric"
        aria-label={say('page_number')}
        defaultValue={String(page)}
        onChange={goToTyped}
      />
      <span class="soft">{file && `${say('of')} ${file.pages}`}</span>
      {turner(1, say('next_page'), '›')}
      <ActionButton class="download" action={() => download(getFile(`${path}/pdf`, {}), file?.name ?? 'report.pdf')}>
        {say('download')}
      </ActionButton>
    </>
  );
}
