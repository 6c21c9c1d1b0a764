import type { ComponentChildren } from 'preact';
import { useContext } from 'preact/hooks';
import { ApiError, canBeSent } from '../api.js';
import { type Loading, reload, Stale } from '../state.js';
import { say } from '../words.js';
import { Form, Notice, Problem } from './controls.js';
import { Waiting } from './waiting.js';

function SignIn() {
  const tried = sessionStorage.getItem('token');
  function signIn({ token = '' }: Record<string, string>): void {
    sessionStorage.setItem('token', token.trim());
    reload();
  }
  return (
    <Notice title={say('server_needs_token')}>
      {tried !== null && (
        <p class="error" role="alert">
          {say(canBeSent(tried) ? 'token_was_refused' : 'token_has_odd_character')}
        </p>
      )}
      <Form onSubmit={signIn}>
        <input class="grow" name="token" type="password" required aria-label="API token" placeholder="API token" />
        <button class="primary">{say('open')}</button>
      </Form>
    </Notice>
  );
}

/** Shows data once it is there, or why it is not. */
export function Loaded<T>({ from, children }: { from: Loading<T>; children: (data: T) => ComponentChildren }) {
  const { data, error, isStale } = from;
  const isInStale = useContext(Stale);
  if (error instanceof ApiError && error.code === 'unauthorized') return <SignIn />;
  if (error)
    return (
      <Notice title={say('could_not_be_shown')}>
        <Problem error={error} />
        <div class="bar">
          <button onClick={reload}>{say('try_again')}</button>
        </div>
      </Notice>
    );
  if (data === undefined)
    return (
      <>
        <progress class="loading" aria-label={say('loading')} />
        <Waiting />
      </>
    );
  return (
    <>
      <Stale.Provider value={isInStale || Boolean(isStale)}>{children(data)}</Stale.Provider>
      {isStale && <progress class="refreshing" aria-label={say('loading')} />}
      {isStale && <Waiting />}
    </>
  );
}
