import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { reload, useAction } from '../state.js';
import { say, type Word } from '../words.js';
import { Problem } from './controls.js';

interface Props {
  title: string;
  /** The text of the button that goes ahead. */
  verb: string;
  isDestructive?: boolean;
  /** It is given the named fields among the children. */
  action: (fields: Record<string, string>) => Promise<unknown>;
  usage?: Word;
  onClose: () => void;
  children?: ComponentChildren;
}

/** Asks before a change on the server, and stays open with the cause if that fails. */
export function Dialog({ title, verb, isDestructive, action, usage, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const { run, isBusy, error } = useAction();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  async function submit(form: HTMLFormElement): Promise<void> {
    await action(Object.fromEntries(new FormData(form)) as Record<string, string>);
    dialog.current?.close();
    reload();
  }
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose} onKeyDown={(event) => event.stopPropagation()}>
      <form
        aria-busy={isBusy}
        onSubmit={(event) => {
          event.preventDefault();
          const form = event.currentTarget;
          run(() => submit(form));
        }}
      >
        <h2 class="title">{title}</h2>
        {children}
        <Problem error={error} usage={usage} />
        <div class="bar end">
          <button type="button" onClick={() => dialog.current!.close()}>
            {say('cancel')}
          </button>
          <button class={isDestructive ? 'primary danger' : 'primary'}>{verb}</button>
        </div>
      </form>
    </dialog>
  );
}
