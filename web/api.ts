import { say } from './words.js';

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

type Query = Record<string, string | number | undefined | null>;

export const queryOf = (query: Query): string =>
  new URLSearchParams(
    Object.entries(query).flatMap(([key, value]) =>
      value === undefined || value === null ? [] : [[key, String(value)]],
    ),
  ).toString();

async function send(method: string, path: string, body?: object): Promise<Response> {
  const token = sessionStorage.getItem('token');
  const isJson = body !== undefined && !(body instanceof FormData);
  const headers = {
    ...(token ? { authorization: `Bearer ${token}` } : {}),
    ...(isJson ? { 'content-type': 'application/json' } : {}),
  };
  const response = await fetch(`/api/v1${path}`, { method, headers, body: isJson ? JSON.stringify(body) : body }).catch(
    () => {
      throw new ApiError(say('server_does_not_answer'), 0);
    },
  );
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  throw new ApiError(error ?? `HTTP ${response.status}`, response.status);
}

export const get = async <T>(path: string, query: Query = {}): Promise<T> =>
  (await send('GET', `${path}?${queryOf(query)}`)).json() as Promise<T>;
export const post = async <T>(path: string, body: object): Promise<T> =>
  (await send('POST', path, body)).json() as Promise<T>;
export const remove = async <T>(path: string, query: Query): Promise<T> =>
  (await send('DELETE', `${path}?${queryOf(query)}`)).json() as Promise<T>;

/** A file from the API as a local URL, since a link or an image cannot carry the token. */
export const fileUrl = async (path: string, query: Query): Promise<string> =>
  URL.createObjectURL(await (await send('GET', `${path}?${queryOf(query)}`)).blob());

export const postForFile = async (path: string, body: object): Promise<string> =>
  URL.createObjectURL(await (await send('POST', path, body)).blob());
