/** A failed request. Its `message` is the server's, in English. The page says it by its code: see errors.ts. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message = '',
    readonly params: Record<string, string | number> = {},
  ) {
    super(message);
  }
}

type Query = Record<string, string | number | boolean | undefined | null>;

interface Refusal {
  error?: string;
  code?: string;
  detail?: Pick<ApiError, 'code' | 'params'>;
}

export const queryOf = (query: Query): string =>
  new URLSearchParams(
    Object.entries(query).flatMap(([key, value]) =>
      value === undefined || value === null ? [] : [[key, String(value)]],
    ),
  ).toString();

/** A header cannot carry such characters as the en dash that a word processor makes of a hyphen. */
export const canBeSent = (token: string): boolean => /^[ -~\u00a1-\u00ff]*$/.test(token);

async function send(method: string, path: string, body?: object): Promise<Response> {
  const token = sessionStorage.getItem('token');
  const isJson = body !== undefined && !(body instanceof FormData);
  const headers = {
    ...(token && canBeSent(token) ? { authorization: `Bearer ${token}` } : {}),
    ...(isJson ? { 'content-type': 'application/json' } : {}),
  };
  const response = await fetch(`/api/v1${path}`, { method, headers, body: isJson ? JSON.stringify(body) : body }).catch(
    () => {
      throw new ApiError('no_answer');
    },
  );
  if (response.ok) return response;
  const { error, code, detail } = (await response.json().catch(() => ({}))) as Refusal;
  throw new ApiError(detail?.code ?? code ?? (response.status === 413 ? 'too_large' : 'server'), error, detail?.params);
}

export const get = async <T>(path: string, query: Query = {}): Promise<T> =>
  (await send('GET', `${path}?${queryOf(query)}`)).json() as Promise<T>;
export const post = async <T>(path: string, body: object = {}): Promise<T> =>
  (await send('POST', path, body)).json() as Promise<T>;
export const remove = async <T>(path: string, query: Query = {}): Promise<T> =>
  (await send('DELETE', `${path}?${queryOf(query)}`)).json() as Promise<T>;

export function formOf(file: File, fields: Record<string, string>): FormData {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value) body.set(name, value);
  body.set('file', file);
  return body;
}

export const postFile = <T>(path: string, file: File, fields: Record<string, string> = {}): Promise<T> =>
  post(path, formOf(file, fields));

export const getFile = async (path: string, query: Query): Promise<Blob> =>
  (await send('GET', `${path}?${queryOf(query)}`)).blob();

export const postForFile = async (path: string, body: object): Promise<Blob> => (await send('POST', path, body)).blob();

/** Hands a file to the browser. It is fetched first, since a link cannot carry the token. */
export async function download(file: Promise<Blob>, name: string): Promise<void> {
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(await file), download: name }).click();
}
