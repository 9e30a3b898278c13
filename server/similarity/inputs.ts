// What goes into a report, short of the students' sources.
import { listAssignments, loadExamples, sourceOf, type ComparedWork, type Example } from "../../grader/formats.ts";
import { database } from "../storage/database.ts";
import { readStoredFiles } from "../storage/stored-json.ts";
import { listHandedIn } from "./handed-in.ts";

const MAX_OTHER_ASSIGNMENTS = 8;

export interface Inputs {
  works: Omit<ComparedWork, "source">[];
  handedOut: string[];
  references: Example[];
}

export async function readInputs(assignmentId: string): Promise<Inputs> {
  const assignment = await database().assignment.findUniqueOrThrow({
    where: { id: assignmentId },
    include: {
      catalogOrigin: { select: { name: true } },
      suiteVersions: { orderBy: { version: "desc" }, take: 1, select: { suite: true } },
    },
  });
  const members = await database().teamMember.findMany({ where: { assignmentId } });
  const handedIn = await listHandedIn(assignment);
  // Each person's team, and each set of people with whom they have ever shared a submission.
  const groupsOf = new Map(members.map(({ userId, teamId }) => [userId, new Set([teamId])]));
  for (const { ownerIds } of handedIn.filter(({ ownerIds }) => ownerIds.length > 1)) {
    for (const userId of ownerIds)
      groupsOf.set(userId, (groupsOf.get(userId) ?? new Set<string>()).add(ownerIds.join()));
  }
  const chosen = handedIn.filter(({ isChosen }) => isChosen);
  const given = assignment.suiteVersions.flatMap(({ suite }) => readStoredFiles(suite));
  const nameInCatalog = assignment.catalogOrigin?.name ?? assignment.name;
  return {
    // With their groups as owners, present and former teammates are no pair, even for work that each sent alone.
    works: chosen.map(({ id, ownerIds }) => ({
      id,
      owners: [...ownerIds, ...ownerIds.flatMap((userId) => [...(groupsOf.get(userId) ?? [])])],
    })),
    handedOut: [assignment.starter, assignment.javaStarter, ...given.map((file) => sourceOf([file]))],
    references: listAssignments().includes(nameInCatalog) ? loadExamples(nameInCatalog).references : [],
  };
}

export interface OtherAssignment {
  id: string;
  /** From a student, as staff's own submissions are not compared. */
  lastReceivedAt: Date;
}

/**
 * The same assignment in other courses that share one of this course's staff: those it was copied from, newest first, and
 * then those with its name or its origin in the catalog. A reader must still be on the staff there to see any of it.
 */
export function findOtherAssignments(assignmentId: string): Promise<OtherAssignment[]> {
  return database().$queryRaw`
    WITH RECURSIVE own AS (
      SELECT a.id, a."courseId", a.name, a."copiedFromId", origin.name AS origin
      FROM "Assignment" a LEFT JOIN "CatalogOrigin" origin ON origin."assignmentId" = a.id
      WHERE a.id = ${assignmentId}::uuid
    ), earlier AS (
      SELECT "copiedFromId" AS id FROM own
      UNION SELECT a."copiedFromId" FROM earlier JOIN "Assignment" a USING (id)
    ), courses AS (
      SELECT DISTINCT there."courseId" FROM own
      JOIN "Enrollment" here ON here."courseId" = own."courseId" AND here.role <> 'student' AND here."droppedAt" IS NULL
      JOIN "Enrollment" there ON there."userId" = here."userId" AND there.role <> 'student' AND there."droppedAt" IS NULL
      WHERE there."courseId" <> own."courseId"
    )
    SELECT a.id, last."lastReceivedAt" FROM own, courses JOIN "Assignment" a USING ("courseId")
    LEFT JOIN "CatalogOrigin" origin ON origin."assignmentId" = a.id
    LEFT JOIN earlier ON earlier.id = a.id
    CROSS JOIN LATERAL (
      SELECT max(s."receivedAt") AS "lastReceivedAt" FROM "Submission" s
      JOIN "Enrollment" e ON e."courseId" = a."courseId" AND e."userId" = s."userId" AND e.role = 'student'
      WHERE s."assignmentId" = a.id) last
    WHERE (earlier.id IS NOT NULL OR a.name = own.name OR origin.name = own.origin) AND last."lastReceivedAt" IS NOT NULL
    ORDER BY earlier.id IS NULL, a.id DESC LIMIT ${MAX_OTHER_ASSIGNMENTS}`;
}
