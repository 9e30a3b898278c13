import { setTimeout as sleep } from "node:timers/promises";
import type { SubmissionView } from "../../server/grading/views.ts";
import { ProgressLine } from "../terminal/progress.ts";
import { printable } from "../terminal/text.ts";
import type { Site } from "./site.ts";

const PAUSE_MS = { first: 250, last: 3000 };
const STALLED_MS = 20_000;
const STALLED =
  "The queue is not moving: the site's graders are busy, or none is running. The wait does not make you late. You may stop with Ctrl+C, and need not submit again.";

/** The submission once it is finished, or as it is when there is no use in waiting longer. */
export async function awaitResult(site: Site, id: string, seconds: number): Promise<SubmissionView> {
  const progress = new ProgressLine();
  const deadline = performance.now() + seconds * 1000;
  let stall = { doing: "", since: 0 };
  for (let pause = PAUSE_MS.first; ; pause = Math.min(pause * 1.5, PAUSE_MS.last)) {
    const view = await site.insist<SubmissionView>(`/submissions/${id}`);
    const now = performance.now();
    if (view.status === "graded" || view.status === "error" || now >= deadline || waitsForJdk(view)) {
      progress.clear();
      return view;
    }
    const doing =
      view.status === "running"
        ? `Grading${view.pendingTests.length > 0 ? `: ${printable(view.pendingTests[0])}` : ""}…`
        : `Waiting for a grader${view.place === null ? "" : `, as number ${view.place} in the queue`}…`;
    if (doing !== stall.doing) stall = { doing, since: now };
    if (view.status === "queued" && now - stall.since >= STALLED_MS) {
      progress.clear();
      console.error(STALLED);
      stall.since = Infinity;
    }
    progress.say(doing);
    await sleep(Math.min(pause, deadline - now));
  }
}

function waitsForJdk(view: SubmissionView): boolean {
  return view.status === "queued" && view.waitsForJdk === true;
}

export function whyNotGraded(view: SubmissionView): string {
  if (waitsForJdk(view)) return "None of the site's graders has a Java compiler (a JDK). Tell the course's staff.";
  return view.status === "running" ? "It is still being graded." : "No grader has taken it yet.";
}
