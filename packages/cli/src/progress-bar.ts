import type { Progress } from '@urlfs/core';
import { byteCount, duration } from './format.js';

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const REDRAW_INTERVAL = 100;
/** The rate is that of the last few seconds, so the estimate follows a link that speeds up or stalls. */
const RATE_SAMPLES = 50;
const WIDEST_BAR = 30;
const CLEAR_LINE = '\r\x1b[K';

/** One line of progress on a terminal, and nothing anywhere else. */
export class ProgressBar {
  readonly #terminal: Terminal;
  #drawn = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Shows the bar while a transfer runs. The task is given its `onProgress`. */
  async during<T>(task: (onProgress?: (progress: Progress) => void) => Promise<T>): Promise<T> {
    if (!this.#terminal.isTTY || process.env.TERM === 'dumb') return task();
    let latest: Progress | undefined;
    const samples: { time: number; bytes: number }[] = [];
    const timer = setInterval(() => {
      if (!latest) return;
      const now = { time: performance.now(), bytes: latest.bytes };
      if (samples.push(now) > RATE_SAMPLES) samples.shift();
      const then = samples[0] ?? now;
      this.#draw(latest, ((now.bytes - then.bytes) * 1000) / Math.max(1, now.time - then.time));
    }, REDRAW_INTERVAL);
    try {
      return await task((progress) => {
        // What a resumed file begins with took no time.
        if (!latest) samples.push({ time: performance.now(), bytes: progress.bytes });
        latest = progress;
      });
    } finally {
      clearInterval(timer);
      this.clear();
    }
  }

  /** Makes room for a message. The bar comes back by itself. */
  clear(): void {
    if (this.#drawn) this.#terminal.write(CLEAR_LINE);
    this.#drawn = false;
  }

  #draw(progress: Progress, rate: number): void {
    this.#terminal.write(CLEAR_LINE + progressLine(progress, rate, this.#terminal.columns || 80));
    this.#drawn = true;
  }
}

export function progressLine(
  { bytes, files, totalBytes, totalFiles }: Progress,
  rate: number,
  columns: number,
): string {
  const share = totalBytes ? Math.min(1, bytes / totalBytes) : undefined;
  const parts = [
    share !== undefined && `${Math.floor(share * 100)}%`,
    byteCount(bytes) + (totalBytes === undefined ? '' : `/${byteCount(totalBytes)}`),
    totalFiles !== 1 && `${files}${totalFiles === undefined ? '' : `/${totalFiles}`} files`,
    `${byteCount(rate)}/s`,
    totalBytes !== undefined && rate > 0 && `${duration(Math.max(0, totalBytes - bytes) / rate)} left`,
  ];
  const text = parts.filter(Boolean).join('  ');
  // The last column stays free, since writing to it makes some terminals wrap.
  const width = Math.min(WIDEST_BAR, columns - text.length - 4);
  if (share === undefined || width < 5) return text.slice(0, columns - 1);
  return `[${'#'.repeat(Math.floor(share * width)).padEnd(width, '-')}] ${text}`;
}
