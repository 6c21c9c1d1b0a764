import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../ui/dialog.js';
import { say } from '../../words.js';

interface Props {
  name: string;
  action: (fields: Record<string, string>) => Promise<unknown>;
  children?: ComponentChildren;
}

/** Asks before it removes. */
export function RemoveButton({ name, action, children }: Props) {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <button onClick={() => setAsking(true)}>{say('remove')}</button>
      {isAsking && (
        <Dialog
          title={say('confirm_remove', { name })}
          verb={say('remove')}
          isDestructive
          action={action}
          onClose={() => setAsking(false)}
        >
          {children}
        </Dialog>
      )}
    </>
  );
}
