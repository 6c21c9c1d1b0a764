/** One model call. */
export interface Generation {
  name: string;
  model: string;
  input: unknown;
  output?: unknown;
  error?: string;
  startedAt: Date;
  inputTokens: number;
  outputTokens: number;
  costUsd: number;
}

/** The trace that a span belongs to. Its id follows from `id`, so steps on different workers share it. */
export interface Trace {
  id: string;
  name: string;
}

export interface Tracer {
  /** Runs `work` as a span. Call it only inside a step, since code outside steps is replayed. */
  span<T>(trace: Trace, name: string, work: () => Promise<T>, input?: unknown): Promise<T>;
  /** Records a model call under the span that is running. */
  generation(generation: Generation): void;
  score(traceId: string, value: number, comment?: string): Promise<void>;
  close(): Promise<void>;
}
