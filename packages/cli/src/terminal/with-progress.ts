import type { Progress } from "@lotka/model";
import { plain } from "./plain.ts";
import { isTerminal } from "./print.ts";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows a bar with the time left on a terminal, once the work has passed a second. */
export async function withProgress<T>(
  work: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!isTerminal(stderr)) return work();
  const start = performance.now();
  let next = start + QUIET_MS;
  let shown = false;
  try {
    return await work(({ fraction, stage }) => {
      const now = performance.now();
      if (now < next) return;
      next = now + REDRAW_MS;
      const done = Math.min(1, Math.max(0, fraction));
      const bar = "#".repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
      const left = done > 0 ? `${duration(((now - start) / 1000) * (1 / done - 1))} left` : "";
      const line = plain(`[${bar}] ${Math.floor(100 * done)}%  ${left}  ${stage ?? ""}`);
      stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
      shown = true;
    });
  } finally {
    if (shown) stderr.write(CLEAR_LINE);
  }
}
