import { setTimeout as sleep } from 'node:timers/promises';
import { RateLimited } from '../domain/errors.js';
import type { Settings } from './settings.js';

const MAX_SILENT_WAIT_MS = 120_000;
/** The first pause that a host does not state, in units of KVARTAL_RETRY_DELAY_MS. It doubles with each refusal. */
const FIRST_PAUSE = 15;
const MAX_DOUBLINGS = 5;
const MAX_SLOWNESS = 3;
const SUCCESSES_TO_EASE = 20;

/** How fast one host is asked. */
export class HostPace {
  /** What its robots.txt asks for between requests. */
  crawlDelayMs = 0;
  /** How many times in a row it has asked for a pause. */
  refusals = 0;
  private freeAt = 0;
  private pause = { until: 0, status: 429 };
  private slowness = 0;
  private successes = 0;

  constructor(
    private readonly host: string,
    private readonly settings: Pick<Settings, 'KVARTAL_HOST_DELAY_MS' | 'KVARTAL_RETRY_DELAY_MS'>,
  ) {}

  /** The time between two requests. */
  get delayMs(): number {
    const usual = Math.max(this.settings.KVARTAL_HOST_DELAY_MS, this.crawlDelayMs);
    return usual + this.settings.KVARTAL_RETRY_DELAY_MS * (2 ** this.slowness - 1);
  }

  /** Waits until the host may be asked. A long pause is thrown, for the caller to wait out in plain view. */
  async takeTurn(longestWaitMs = MAX_SILENT_WAIT_MS): Promise<void> {
    const paused = this.pause.until - Date.now();
    if (paused > longestWaitMs) throw new RateLimited(this.host, paused, this.pause.status);
    const wait = Math.max(0, paused, this.freeAt - Date.now());
    this.freeAt = Date.now() + wait + this.delayMs;
    await sleep(wait);
  }

  /** Pauses the host and slows it down. Returns the length of the pause. */
  refused(status: number, statedMs: number | undefined): number {
    const growing = this.settings.KVARTAL_RETRY_DELAY_MS * FIRST_PAUSE * 2 ** Math.min(this.refusals, MAX_DOUBLINGS);
    const pauseMs = Math.max(1, statedMs ?? growing);
    this.refusals++;
    this.successes = 0;
    this.slowness = Math.min(this.slowness + 1, MAX_SLOWNESS);
    this.pause = { until: Math.max(this.pause.until, Date.now() + pauseMs), status };
    return pauseMs;
  }

  answered(): void {
    this.refusals = 0;
    if (++this.successes % SUCCESSES_TO_EASE === 0) this.slowness = Math.max(0, this.slowness - 1);
  }
}
