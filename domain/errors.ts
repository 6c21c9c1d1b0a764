/** A failure with a message meant for the user, which says whether trying again could help. */
export class KvartalError extends Error {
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
  constructor(message: string) {
    super('usage', message);
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system, database or kvartal error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
