// What a change to the rubric does to the marks that were given by it.
import { toHundredths } from "../../grader/formats.ts";
import { scaleScore, toPoints, toPointsOrNull } from "../scores/scores.ts";
import type { Transaction } from "../storage/database.ts";
import type { Mark } from "../storage/generated/client.ts";
import type { Criterion } from "./views.ts";

/** A criterion, with those of its marks that no longer fit it. Without `after`, it is removed. */
export interface Refit {
  before: Criterion;
  after: Criterion | undefined;
  marks: Mark[];
}

/** For the audit log, in points. `after` is null for a mark that is deleted. */
export interface MovedMark {
  submissionId: string;
  criterionId: string;
  before: number;
  after: number | null;
}

export async function findRefits(
  transaction: Transaction,
  assignmentId: string,
  old: Criterion[],
  criteria: Criterion[],
): Promise<Refit[]> {
  const refits: Refit[] = [];
  for (const before of old) {
    const after = criteria.find(({ id }) => id === before.id);
    const levelIds = before.levels
      .filter(({ id, points }) => after?.levels.find((level) => level.id === id)?.points !== points)
      .map(({ id }) => id);
    const isAll = after?.points !== before.points;
    if (!isAll && levelIds.length === 0) continue;
    const where = { assignmentId, criterionId: before.id, ...(!isAll && { levelId: { in: levelIds } }) };
    const marks = await transaction.mark.findMany({ where });
    if (marks.length > 0) refits.push({ before, after, marks });
  }
  return refits;
}

/** Returns the marks whose points it changed. */
export async function applyRefits(
  transaction: Transaction,
  refits: Refit[],
  way: "keep" | "rescale",
): Promise<MovedMark[]> {
  const moved: MovedMark[] = [];
  for (const { after, marks } of refits) {
    // A class has few different marks, so each is changed for everyone at once.
    const alike = new Map<string, Mark[]>();
    for (const mark of marks) {
      const key = `${mark.points} ${mark.levelId ?? ""}`;
      if (!alike.get(key)?.push(mark)) alike.set(key, [mark]);
    }
    for (const same of alike.values()) {
      const where = { id: { in: same.map(({ id }) => id) } };
      const data = after && refit(same[0], after, way);
      await (data ? transaction.mark.updateMany({ where, data }) : transaction.mark.deleteMany({ where }));
      for (const { submissionId, criterionId, points } of same) {
        if (points === data?.points) continue;
        moved.push({ submissionId, criterionId, before: toPoints(points), after: toPointsOrNull(data?.points) });
      }
    }
  }
  return moved;
}

function refit(mark: Mark, criterion: Criterion, way: "keep" | "rescale"): Pick<Mark, "points" | "outOf" | "levelId"> {
  const outOf = toHundredths(criterion.points);
  const level = criterion.levels.find(({ id }) => id === mark.levelId);
  const rescaled = level ? toHundredths(level.points) : scaleScore(mark.points, mark.outOf, outOf);
  const points = way === "keep" ? Math.min(mark.points, outOf) : rescaled;
  return { points, outOf, levelId: level && points === rescaled ? level.id : null };
}
