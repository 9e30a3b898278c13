// A preview makes the real change and rolls it back, so that the two cannot differ.
import { z } from "zod";
import type { Review } from "../audit/audited.ts";
import { findMembers } from "../courses/members.ts";
import { shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { flag, parseOptions } from "../spreadsheets/options.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { findGradeMoves, type GradeMoves } from "./grade-moves.ts";
import { loadStandings } from "./load-standings.ts";
import { readAttempts, type AttemptsOf } from "./read-attempts.ts";
import { findWorkedOn } from "./totals.ts";

const OPTIONS = z.strictObject({ dryRun: flag, expect: shortText().optional() });

/** Thrown to roll the change back. */
class Previewed extends Error {
  constructor(readonly moves: GradeMoves) {
    super("A dry run is over.");
  }
}

/**
 * Runs a change that may move grades, which must check access and hand `review` to `audited`. With `dryRun=true` it
 * changes nothing and answers with the moves. With `expect` it is refused unless the moves have that fingerprint.
 * Give `userId` where only one student's grades can move, and `recredited` for an assignment in which the change alters
 * whose the submissions are.
 */
export async function reviewGradeMoves<T>(
  query: URLSearchParams,
  work: (review: Review) => Promise<T>,
  userId?: string,
  recredited?: string,
): Promise<T | GradeMoves> {
  // Other options are ignored, as on any route, but a slip such as `dry_run` must not make the change.
  const own = new URLSearchParams([...query].filter(([name]) => /^(dry|expect)/i.test(name)));
  const { dryRun, expect } = parseOptions(OPTIONS, own);

  const review: Review = async (reader, courseId, change) => {
    // Such changes take turns, so that none shows among another's moves.
    await lockCourse(reader, courseId);
    if (!dryRun && expect === undefined) return change();
    const scope = userId === undefined ? {} : { userId: checkedId(userId, "person").toLowerCase() };
    const students = await findMembers(courseId, { ...scope, role: "student", droppedAt: null }, reader);
    // Read once for the same reason: a result may come in at any moment.
    const userIds = students.map(({ id }) => id);
    const attempts = await readAttempts(courseId, { userIds }, reader);
    const workedOn = await findWorkedOn(courseId, reader);
    const before = await loadStandings(courseId, scope, { reader, attempts });
    const outcome = await change();
    const anew = recredited && (await readAttempts(courseId, { userIds, assignmentIds: [recredited] }, reader));
    const attemptsAfter: AttemptsOf = (person, id) => (anew && id === recredited ? anew : attempts)(person, id);
    const after = await loadStandings(courseId, scope, { reader, attempts: attemptsAfter });
    const moves = await findGradeMoves(before, after, students, workedOn);
    if (dryRun) throw new Previewed(moves);
    if (moves.fingerprint === expect) return outcome;
    const message = "This would now move other grades than the preview showed, so nothing was changed. Preview again.";
    throw new Refusal("conflict", message, "expect");
  };

  try {
    return await work(review);
  } catch (error) {
    if (error instanceof Previewed) return error.moves;
    throw error;
  }
}
