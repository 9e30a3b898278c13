import { listenForJobChanges, onJobChange } from "../jobs/job-changes.ts";
import { placeInQueue } from "../jobs/order.ts";
import type { Followed } from "./views.ts";

/** Whoever is further back in the queue hears of their place less often, or a long queue would keep the site busy. */
const PLACE_INTERVAL = { least: 1500, perPlace: 100 };
/** Also how soon a watcher who has lost access, or a missed change, is noticed. */
const READ_INTERVAL = 10_000;

/**
 * Yields a submission's or a run's view at once, and again whenever it differs, until it is finished. `read` decides
 * what the watcher may see, so a hidden test that finishes yields nothing. Null is a keep-alive.
 */
export async function* follow<View extends Followed>(
  id: string,
  read: () => Promise<View>,
  signal: AbortSignal,
): AsyncGenerator<View | null> {
  let changed = true;
  let wake = (): void => undefined;
  const onChange = (): void => ((changed = true), wake());
  if (signal.aborted) return;
  const stop = onJobChange(id, onChange);
  // Nobody resumes a generator whose client left before the answer began, so `finally` is not enough.
  const leave = (): void => (stop(), wake());
  signal.addEventListener("abort", leave);
  try {
    let view!: View;
    let sent = "";
    let readAt = 0;
    let timer: NodeJS.Timeout | undefined;
    while (!signal.aborted) {
      const isDue = Date.now() - readAt >= READ_INTERVAL;
      if (changed || isDue) {
        await listenForJobChanges();
        [changed, readAt] = [false, Date.now()];
        view = await read();
      } else if (view.status === "queued" && view.place !== null) {
        view = { ...view, place: (await placeInQueue(id)) ?? view.place };
      }
      const text = JSON.stringify(view);
      if (text !== sent || isDue) yield text === sent ? null : view;
      sent = text;
      if (view.status === "graded" || view.status === "error") return;
      if (changed) continue;
      const place = view.status === "queued" ? (view.place ?? 0) : 0;
      const pause = Math.max(PLACE_INTERVAL.least, place * PLACE_INTERVAL.perPlace);
      const untilRead = Math.max(0, readAt + READ_INTERVAL - Date.now());
      await new Promise<void>((resolve) => {
        wake = resolve;
        timer = setTimeout(resolve, Math.min(pause, untilRead)).unref();
      });
      clearTimeout(timer);
    }
  } finally {
    stop();
    signal.removeEventListener("abort", leave);
  }
}
