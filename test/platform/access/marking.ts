import { randomUUID } from "node:crypto";
import { addAssignment } from "../../../server/assignments/add-assignment.ts";
import { listGroups } from "../../../server/marking/groups.ts";
import { listEntries } from "../../../server/marking/list-entries.ts";
import { database } from "../../../server/storage/database.ts";
import { reportOf, storeWork, testResult } from "../../support/graded-work.ts";
import type { Caller } from "./cast.ts";
import { assignment, type Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const allowed: Caller[] = ["ta", "instructor"];
const unaudited = "It only notes what the caller has open.";

async function firstEntry({ cast, assignmentId }: Scene): Promise<Request> {
  // There is none once the crawl has moved the deadline to before all the work.
  const [entry] = (await listEntries(cast.ta, assignmentId, {})).rows;
  return { params: { key: entry?.key ?? "none" } };
}

/** In an assignment of its own, as the scene's only submission fails nothing. */
async function firstGroup({ cast, courseId }: Scene): Promise<Request> {
  const id = await addAssignment(database(), courseId, { ...assignment, name: randomUUID(), title: "Secret failures" });
  await database().assignment.update({ where: { id }, data: { listed: false } });
  await storeWork(cast.classmate, id, reportOf(0, [testResult("Secret test", "failed")]));
  return { id, params: { key: (await listGroups(cast.ta, id, {})).rows[0].key } };
}

export const MARKING_ROWS: Record<string, Row> = {
  "PAGE /assignments/:id/marking": { allowed },
  "GET /api/v1/assignments/:id/marking/entries": { allowed, request: { query: "names=shown" } },
  "GET /api/v1/assignments/:id/marking/entries/:key": { allowed, request: firstEntry },
  "GET /api/v1/assignments/:id/marking/groups": { allowed },
  "GET /api/v1/assignments/:id/marking/groups/:key": { allowed, request: firstGroup },
  "POST /api/v1/assignments/:id/marking/next": { allowed, unaudited },
  "PUT /api/v1/assignments/:id/marking/presence": {
    allowed,
    request: ({ submissionId }) => ({ body: { submissionId, open: true } }),
    unaudited,
  },
};
