import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { useFetched, type Fetched } from "../../_lib/use-fetched.ts";

const WHILE_GRADING = 5000;
/** Staff may retry what could not be graded. */
const WHILE_FAILED = 30_000;

/** Follows scores and attempts. Only the result that is shown is pushed. */
export function useAssignment<Answer extends OpenAssignment>(path: string, rendered: Answer): Fetched<Answer> {
  return useFetched(path, {
    rendered,
    every: ({ grading, submissions }) =>
      grading ? WHILE_GRADING : submissions.some(({ status }) => status === "error") && WHILE_FAILED,
  });
}
