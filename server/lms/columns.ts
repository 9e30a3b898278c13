// The line items of Assignment and Grade Services 2.0.
import { z } from "zod";
import { SCOPES } from "../lti/vocabulary.ts";
import { toPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import type { LmsColumn } from "../storage/generated/client.ts";
import { callService, parseAnswer, PlatformRefusal, type Connection } from "./call-service.ts";
import type { Link } from "./link.ts";
import { readPages } from "./read-pages.ts";

const READ_ONLY_SCOPE = `${SCOPES.lineItems}.readonly`;
const ITEM_TYPE = "application/vnd.ims.lis.v2.lineitem+json";

const ITEM = z.looseObject({
  id: z.url().max(2000),
  scoreMaximum: z.coerce.number(),
  resourceId: z.string().nullish(),
  resourceLinkId: z.coerce.string().nullish(),
});

type Found = Pick<LmsColumn, "url" | "assignmentId" | "points">;

/** Makes the course's columns those that the LMS has now. A column that is gone there takes its record with it. */
export async function refreshColumns(connection: Connection, link: Link): Promise<void> {
  const contextId = link.id;
  const found = new Map((await findColumns(connection, link)).map((column) => [column.url, column]));
  const stored = await database().lmsColumn.findMany({ where: { contextId } });
  for (const { id, url, assignmentId, points } of stored) {
    const now = found.get(url);
    if (now?.assignmentId !== assignmentId) await database().lmsColumn.deleteMany({ where: { id } });
    else if (now.points !== points) await database().lmsColumn.updateMany({ where: { id }, data: now });
  }
  const data = [...found.values()].map((column) => ({ contextId, ...column }));
  await database().lmsColumn.createMany({ data, skipDuplicates: true });
}

/** Deep Linking puts the assignment's name on its line item. One that was made in the LMS is known from a launch. */
async function findColumns(connection: Connection, link: Link): Promise<Found[]> {
  const { id: contextId, courseId, lineItemsUrl, gradeScopes } = link;
  const launched = await database().ltiResourceLink.findMany({ where: { contextId } });
  const scope = [SCOPES.lineItems, READ_ONLY_SCOPE].find((one) => gradeScopes.includes(one));
  if (!lineItemsUrl || !scope) {
    return launched.flatMap(({ lineItemUrl: url, assignmentId }) => (url ? { url, assignmentId, points: null } : []));
  }
  const type = "application/vnd.ims.lis.v2.lineitemcontainer+json";
  const pages = await readPages(connection, lineItemsUrl, { scope, type, what: "columns", schema: z.array(ITEM) });
  const assignments = await database().assignment.findMany({ where: { courseId }, select: { id: true, name: true } });
  return pages.flat().flatMap(({ id: url, scoreMaximum: points, resourceId, resourceLinkId }) => {
    const opened = launched.find(({ lineItemUrl, externalId }) => lineItemUrl === url || externalId === resourceLinkId);
    const assignmentId = opened?.assignmentId ?? assignments.find(({ name }) => name === resourceId)?.id;
    return assignmentId ? { url, assignmentId, points } : [];
  });
}

/** An LMS scales a score to its column's maximum, so the two agree only if that is the assignment's. */
export async function alignColumn(
  connection: Connection,
  link: Link,
  column: LmsColumn,
  maxScore: number,
): Promise<void> {
  if (column.alignedTo === maxScore) return;
  let { points } = column;
  if (points !== toPoints(maxScore) && link.gradeScopes.includes(SCOPES.lineItems)) {
    const call = { scope: SCOPES.lineItems, type: ITEM_TYPE };
    try {
      const item = parseAnswer(ITEM, await callService(connection, column.url, call), "a column");
      await callService(connection, column.url, {
        ...call,
        method: "PUT",
        body: { ...item, scoreMaximum: toPoints(maxScore) },
      });
      points = toPoints(maxScore);
    } catch (error) {
      // The grades still go, and staff are shown that the LMS scales them.
      if (!(error instanceof PlatformRefusal)) throw error;
    }
  }
  await database().lmsColumn.updateMany({ where: { id: column.id }, data: { alignedTo: maxScore, points } });
}
