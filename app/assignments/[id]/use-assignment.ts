import type { PagedAssignment } from "../../../server/pages/page-of-submissions.ts";
import { useFetched, type Fetched } from "../../_lib/use-fetched.ts";

const WHILE_GRADING = 5000;
/** Staff may retry what could not be graded. */
const WHILE_FAILED = 30_000;
/** A teammate may submit, and a classmate may invite or accept. */
const WITH_TEAMS = 30_000;

/** Follows the terms and the newest submissions. Only the result that is shown is pushed. */
export function useAssignment<Answer extends PagedAssignment>(path: string, rendered: Answer): Fetched<Answer> {
  return useFetched(`${path}?page=1`, {
    rendered,
    every: ({ grading, submissions, team, state }) => {
      if (grading) return WHILE_GRADING;
      if (team && state !== "closed") return WITH_TEAMS;
      return submissions.some(({ status }) => status === "error") && WHILE_FAILED;
    },
  });
}
