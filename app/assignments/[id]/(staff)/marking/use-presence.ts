import { useEffect, useState } from "react";
import type { Presence } from "../../../../../server/marking/presence.ts";
import { callApi } from "../../../../_lib/call-api.ts";

const INTERVAL = 20_000;

/** Reports go one after another, so that a page that is drawn anew does not say "closed" last. */
let lastReport: Promise<unknown> = Promise.resolve();

/** Tells the server that this submission is open. Returns the colleagues who have it open too. */
export function usePresence(assignmentId: string, submissionId: string): string[] {
  const [colleagues, setColleagues] = useState<string[]>([]);
  useEffect(() => {
    function report(open: boolean): void {
      lastReport = lastReport
        .then(() => callApi<Presence>("PUT", `/assignments/${assignmentId}/marking/presence`, { submissionId, open }))
        .then((presence) => setColleagues(presence.colleagues))
        // The server forgets an old report by itself, and the next one makes up for this.
        .catch(() => undefined);
    }
    report(true);
    const timer = setInterval(() => report(true), INTERVAL);
    return () => {
      clearInterval(timer);
      report(false);
    };
  }, [assignmentId, submissionId]);
  return colleagues;
}
