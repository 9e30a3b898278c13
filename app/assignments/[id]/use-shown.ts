import { useSearchParams } from "next/navigation";
import { useState } from "react";
import type { SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import { setQuery } from "../../_lib/set-query.ts";
import { shownSubmission, type Shown } from "./shown.ts";

/** Back renders a page as it first was, which may not list the submission that the address names by then. */
const chosenBefore = new Map<string, Shown>();

/** Which result is on the page. A submission is named in the address, so that a reload and Back lead to it. */
export function useShown(
  rendered: Shown | null,
  submissions: SubmissionSummary[],
): [Shown | null, (next: Shown) => void] {
  const [chosen, setChosen] = useState<Shown>();
  const namedId = useSearchParams().get("submission");
  const named = submissions.find(({ id }) => id === namedId) ?? chosenBefore.get(namedId ?? "");
  const wanted = chosen ?? (named && shownSubmission(named));
  function show(next: Shown): void {
    setChosen(next);
    chosenBefore.set(next.id, next);
    setQuery("submission", next.kind === "runs" ? null : next.id);
  }
  return [wanted && wanted.id !== rendered?.id ? wanted : rendered, show];
}
