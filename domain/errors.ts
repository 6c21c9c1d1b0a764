/** A failure with a message meant for the user, which says whether trying again could help. */
export class KvartalError extends Error {
  /** What is wrong, as a code, for a page that says it in its own words. */
  detail?: { code: string; params: Record<string, string | number> };

  constructor(
    readonly code: string,
    message: string,
    readonly retriable = false,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** The caller asked for something malformed: exit status 2, or HTTP 400. */
export class UsageError extends KvartalError {
  constructor(message: string, detail?: KvartalError['detail']) {
    super('usage', message);
    this.detail = detail;
  }
}

/** A host wants a pause. It says nothing about what was asked for: wait, and ask again. */
export class RateLimited extends KvartalError {
  declare readonly retryAfterMs: number;

  constructor(
    readonly host: string,
    retryAfterMs: number,
    status = 429,
  ) {
    const pause = `a pause of ${Math.ceil(retryAfterMs / 1000)} s`;
    super(`http_${status}`, `${host} answered with HTTP ${status}, and needs ${pause}.`, true, retryAfterMs);
  }
}

const SYSTEM_FAULTS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk, or a limit on file size, allows no larger file',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is no folder',
  EBUSY: 'another program has it open',
  ENOMEM: 'the machine is out of memory',
};

// V8 and WebAssembly give these no code.
const NO_MEMORY =
  /allocation failed|(could not|cannot|failed to) (allocate|enlarge|reserve) [\w ]*memory|out of memory|\(OOM\)/i;

export const isOutOfMemory = (error: unknown): boolean =>
  error instanceof Error &&
  !(error instanceof KvartalError) &&
  (codeOf(error)
    ? /^(ENOMEM|ERR_MEMORY_ALLOCATION_FAILED|ERR_WORKER_INIT_FAILED)$/.test(codeOf(error)!)
    : NO_MEMORY.test(error.message));

/** What the operating system's refusal means, in words. */
export const systemFault = (error: unknown): string | undefined =>
  SYSTEM_FAULTS[isOutOfMemory(error) ? 'ENOMEM' : (codeOf(error) ?? '')];

/** A mistake in a file that someone wrote, with its line where that is known. */
export class FileFault extends KvartalError {
  constructor(code: string, file: string, line: number | undefined, message: string) {
    super(code, `${file}${line ? `, line ${line}` : ''}: ${message}`);
  }
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  if (isOutOfMemory(error)) return 'The machine is out of memory. Close other programs, or give it more.';
  const fault = systemFault(error);
  if (fault) {
    const { path, syscall } = error as { path?: string; syscall?: string };
    return `${path ? `${path} cannot be used` : `The system refused to ${syscall ?? 'go on'}`}: ${fault}.`;
  }
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system, database or kvartal error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
