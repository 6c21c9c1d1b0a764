import type { ComponentChildren } from 'preact';
import { useContext } from 'preact/hooks';
import { errorText } from '../errors.js';
import { linkWith } from '../place.js';
import { Stale, useAction, useCurrentInSight } from '../state.js';
import type { Word } from '../words.js';

export type Options = [value: string, text: string][];

interface Parent {
  children?: ComponentChildren;
}

/** Options that are their own texts, after one that stands for none of them. */
export const anyOf = (text: string, values: string[]): Options => [
  ['', text],
  ...values.map((value): Options[number] => [value, value]),
];

export function Select(props: { label: string; options: Options; value?: string; onChange: (value: string) => void }) {
  const { label, options, value = '', onChange } = props;
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {options.map(([own, text]) => (
        <option key={own} value={own}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A form that does not reload the page. It hands over its named fields. */
export function Form({ onSubmit, children }: Parent & { onSubmit: (fields: Record<string, string>) => void }) {
  return (
    <form
      class="bar"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
      }}
    >
      {children}
    </form>
  );
}

export const LinkButton = ({ onClick, children }: Parent & { onClick: () => void }) => (
  <button type="button" class="plain link" onClick={onClick}>
    {children}
  </button>
);

export const Problem = ({ error, usage }: { error: unknown; usage?: Word }) =>
  error ? (
    <p class="error" role="alert">
      {errorText(error, usage)}
    </p>
  ) : null;

/**
 * A button for work on the server. It does that once however often it is clicked, and says beside itself why it failed.
 * It rests while its view is reloaded, or it would export or copy the old figures under the new heading.
 */
export function ActionButton(props: Parent & { action: () => Promise<unknown>; class?: string; label?: string }) {
  const { run, isBusy, error } = useAction();
  const isStale = useContext(Stale);
  return (
    <>
      <button
        type="button"
        class={props.class}
        aria-label={props.label}
        aria-disabled={isBusy || isStale}
        onClick={(event) => event.detail < 2 && !isStale && run(props.action)}
      >
        {props.children}
      </button>
      <Problem error={error} />
    </>
  );
}

/** What stands in place of a view that has nothing to show. */
export const Notice = ({ title, children }: Parent & { title: string }) => (
  <div class="notice">
    <h1>{title}</h1>
    {children}
  </div>
);

/** What stands in place of a part of a view. */
export const Empty = ({ children }: Parent) => <p class="empty">{children}</p>;

/** A view's title, with a line under it and its controls beside it. */
export const Head = ({ title, note, children }: Parent & { title: string; note?: ComponentChildren }) => (
  <div class="bar head">
    <div class="titles">
      <h1>{title}</h1>
      {note && <p class="soft">{note}</p>}
    </div>
    {children && <div class="controls">{children}</div>}
  </div>
);

/** Links that set the address's `tab`. */
export const Tabs = ({ label, tabs, current }: { label: string; tabs: Options; current: string }) => (
  <nav class="tabs" aria-label={label} ref={useCurrentInSight(current)}>
    {tabs.map(([tab, text]) => (
      <a key={tab} href={linkWith({ tab })} aria-current={tab === current ? 'page' : undefined}>
        {text}
      </a>
    ))}
  </nav>
);

/** A place to drop or choose files. */
export function DropZone({ onFiles, children }: Parent & { onFiles: (files: File[]) => void }) {
  return (
    <label
      class="drop"
      onDrop={(event) => {
        event.preventDefault();
        onFiles([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      {children}
      <input
        type="file"
        multiple
        onChange={({ currentTarget }) => {
          onFiles([...currentTarget.files!]);
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
