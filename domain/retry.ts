/** What the caller makes of one result. */
export interface Assessment {
  success: boolean;
  /** Any scale; only the order matters. */
  confidence: number;
  /** What went wrong, for the next attempt. */
  note?: string;
}

/** What the caller makes of one error. */
export interface Failure {
  kind: 'final' | 'transport' | 'other';
  note?: string;
  retryAfterMs?: number;
}

export interface RetryOptions<T> {
  attempts: number;
  attempt: (note: string | undefined, number: number) => Promise<T>;
  assess: (result: T) => Assessment;
  classify: (error: unknown) => Failure;
  /** The first wait after a transport error. It doubles each time. */
  delayMs: number;
  sleep?: (ms: number) => Promise<unknown>;
}

export interface Retried<T> {
  best?: T;
  success: boolean;
  attempts: number;
  /** The error that ended the last attempt, if one did. */
  error?: unknown;
}

const MAX_WAIT_MS = 60_000;

/** Tries until a result succeeds, a failure is final or the attempts run out. It never throws, and never gives up a result for a worse one. */
export async function withRetries<T>(options: RetryOptions<T>): Promise<Retried<T>> {
  const { sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms)) } = options;
  let best: { result: T; confidence: number } | undefined;
  let [attempts, waits] = [0, 0];
  let note: string | undefined;
  let error: unknown;
  let success = false;
  while (attempts < options.attempts && !success) {
    try {
      const result = await options.attempt(note, ++attempts);
      const assessment = options.assess(result);
      if (!best || assessment.confidence > best.confidence) best = { result, confidence: assessment.confidence };
      [success, note, error] = [assessment.success, assessment.note, undefined];
    } catch (thrown) {
      error = thrown;
      const failure = options.classify(thrown);
      if (failure.kind === 'final' || (failure.retryAfterMs ?? 0) > MAX_WAIT_MS) break;
      if (failure.kind === 'other') note = failure.note ?? note;
      else if (attempts < options.attempts)
        await sleep(Math.max(failure.retryAfterMs ?? 0, options.delayMs * 2 ** waits++));
    }
  }
  return { best: best?.result, success, attempts, error };
}
