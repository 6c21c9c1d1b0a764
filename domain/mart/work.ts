/** A long task of the server's, which requests to the embedded database wait for. */
export interface Work {
  task: 'build' | 'reclaim_space';
  /** The table that it has come to. */
  model: string | null;
  done: number;
  total: number;
  started_at: string;
}
