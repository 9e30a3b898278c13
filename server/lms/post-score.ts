import { SCOPES } from "../lti/vocabulary.ts";
import { toPoints } from "../scores/scores.ts";
import { callService, type Connection } from "./call-service.ts";
import type { Wanted } from "./wanted-grades.ts";

/** Without a score, it empties the cell. Posting the same again changes nothing in the LMS. */
export async function postScore(
  connection: Connection,
  columnUrl: string,
  wanted: Wanted,
  stampedAt: Date,
): Promise<void> {
  const { subject, score, maxScore, submittedAt } = wanted;
  const grade =
    score === null || maxScore === null
      ? { activityProgress: "Initialized", gradingProgress: "NotReady" }
      : {
          activityProgress: "Completed",
          gradingProgress: "FullyGraded",
          scoreGiven: toPoints(score),
          scoreMaximum: toPoints(maxScore),
          ...(submittedAt && { submission: { submittedAt: new Date(submittedAt).toISOString() } }),
        };
  // Moodle's addresses have a query, which must stay at the end.
  const url = new URL(columnUrl);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/scores`;
  await callService(connection, url.href, {
    scope: SCOPES.scores,
    method: "POST",
    type: "application/vnd.ims.lis.v1.score+json",
    body: {
      userId: subject,
      timestamp: stampedAt.toISOString(),
      ...grade,
      // Canvas would count each score as an attempt, and refuse those past its limit.
      "https://canvas.instructure.com/lti/submission": { new_submission: false },
    },
  });
}
