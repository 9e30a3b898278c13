import type { RunView } from "../../../server/grading/views.ts";

/** The submission or the run whose result is on the page. */
export interface Shown {
  kind: "submissions" | "runs";
  id: string;
  /** Where the server rendered it. */
  view?: RunView;
}

export const shownRun = (id: string, view?: RunView): Shown => ({ kind: "runs", id, view });
export const shownSubmission = (id: string, view?: RunView): Shown => ({ kind: "submissions", id, view });
