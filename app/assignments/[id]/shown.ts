import type { RunView } from "../../../server/grading/views.ts";

/** The submission or the run whose result is on the page. */
export interface Shown {
  kind: "submissions" | "runs";
  id: string;
  /** A submission's, unless it has just been sent. */
  number?: number;
  /** Where the server rendered it. */
  view?: RunView;
}

export const shownRun = (id: string, view?: RunView): Shown => ({ kind: "runs", id, view });

export function shownSubmission({ id, number }: Pick<Shown, "id" | "number">, view?: RunView): Shown {
  return { kind: "submissions", id, number, view };
}
