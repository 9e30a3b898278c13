// Every route, page and action, with who may use it and a request that works for them.
import { randomUUID } from "node:crypto";
import { stringify } from "yaml";
import { issueAccountLink } from "../../../server/accounts/administrators.ts";
import { createToken } from "../../../server/accounts/tokens.ts";
import { database } from "../../../server/storage/database.ts";
import { PASSWORD, PEOPLE, type Caller } from "./cast.ts";
import { MARKING_ROWS } from "./marking.ts";
import { MARK_ROWS } from "./marks-table.ts";
import { LMS_ROWS } from "./lms-rows.ts";
import { LTI_ROWS } from "./lti-rows.ts";
import { MAIL_AND_NEXT_TERM } from "./mail-and-next-term.ts";
import { assignment, PROGRAM, runScratch, type Scene } from "./scene.ts";
import { SIMILARITY_ROWS } from "./similarity.ts";
import { TEAM_ROWS } from "./teams.ts";

export interface Request {
  /** Fills `:id`, where the path's first word does not tell what it is. */
  id?: string;
  /** Fills the path's other parameters, where the scene has none of that name. */
  params?: Record<string, string>;
  query?: string;
  /** An action's form, or else JSON. A string or a `FormData` goes as it is. */
  body?: unknown;
}

export interface Row {
  allowed: readonly Caller[];
  request?: Request | ((scene: Scene, caller: Caller) => Request | Promise<Request>);
  /** For what those who are allowed get in place of 2xx. */
  status?: number;
  /** A call other than GET by staff must leave an audit row, unless this says why not. */
  unaudited?: string;
  endsSession?: true;
}

const anyone: Caller[] = ["anonymous", ...PEOPLE];
const signedIn = PEOPLE;
const admin: Caller[] = ["admin"];
const instructor: Caller[] = ["instructor"];
const staff: Caller[] = ["ta", "instructor"];
const author: Caller[] = ["student", ...staff];
const members: Caller[] = ["classmate", ...author];

const OWN = "It concerns only the caller.";
const READS = "It changes nothing.";

const newPerson = () => ({ email: `${randomUUID()}@example.edu`, name: "New person" });
const revision = 1;
const EXPLORE = { body: { test: assignment.suite.tests[0].name, keep: 0 } };

function upload(): Request {
  const body = new FormData();
  body.set("files", new File(["export default class A {}"], "a.ts"));
  return { body };
}

async function linkToken({ cast, userId }: Scene): Promise<string> {
  return (await issueAccountLink(cast.admin, userId)).url.split("#")[1];
}

async function failedJob({ regradeId }: Scene): Promise<Request> {
  const data = { status: "error", fault: "Secret fault", finishedAt: new Date() } as const;
  const [{ id }] = await database().job.updateManyAndReturn({ where: { result: { regradeId } }, data });
  return { body: { jobId: id } };
}

async function promoteUser({ courseId, userId }: Scene): Promise<Request> {
  await database().enrollment.updateMany({ where: { courseId, userId }, data: { role: "instructor" } });
  return {};
}

async function runToSave({ cast, courseId }: Scene, caller: Caller): Promise<Request> {
  return { body: { title: "New program", runId: await runScratch(cast[caller as "ta"], courseId) } };
}

// prettier-ignore
export const TABLE: Record<string, Row> = {
  ...MAIL_AND_NEXT_TERM,
  "GET /api/health": { allowed: anyone },
  "GET /api/auth/:nextauth": { allowed: anyone },
  // Without its CSRF token it is sent back to the sign-in page.
  "POST /api/auth/:nextauth": { allowed: anyone, status: 302, unaudited: OWN },
  "ACTION signInAction": { allowed: anyone, request: ({ cast }) => ({ body: { email: cast.outsider.email, password: PASSWORD } }), unaudited: OWN },
  "ACTION signOutAction": { allowed: anyone, endsSession: true, unaudited: OWN },
  "PAGE /sign-in": { allowed: anyone },
  "PAGE /slow-down": { allowed: anyone },
  "PAGE /welcome": { allowed: anyone },
  "POST /api/v1/links/inspect": { allowed: anyone, request: async (scene) => ({ body: { token: await linkToken(scene) } }), unaudited: READS },
  "POST /api/v1/links/redeem": { allowed: anyone, request: async (scene) => ({ body: { token: await linkToken(scene), password: PASSWORD } }), unaudited: OWN },

  "PAGE /": { allowed: signedIn },
  "PAGE /account": { allowed: signedIn },
  "GET /api/v1/me": { allowed: signedIn },
  "PATCH /api/v1/me": { allowed: signedIn, request: (_, caller) => ({ body: { name: `The ${caller}` } }), unaudited: OWN },
  // The right password would end the sessions that the other rows use.
  "PUT /api/v1/me/password": { allowed: signedIn, request: { body: { current: "wrong", password: PASSWORD } }, status: 400, unaudited: OWN },
  "GET /api/v1/me/tokens": { allowed: signedIn },
  "POST /api/v1/me/tokens": { allowed: signedIn, request: { body: { name: "Script" } }, unaudited: OWN },
  "DELETE /api/v1/me/tokens/:id": { allowed: ["student"], request: async ({ cast }) => ({ id: (await createToken(cast.student, { name: "Script" })).id }), unaudited: OWN },
  "GET /api/v1/courses": { allowed: signedIn },

  "PAGE /admin": { allowed: admin },
  "PAGE /admin/accounts": { allowed: admin },
  "PAGE /admin/audit": { allowed: admin },
  "GET /api/v1/admin/accounts": { allowed: admin },
  "PATCH /api/v1/admin/accounts/:id": { allowed: admin, request: ({ userId }) => ({ id: userId, body: { isAdmin: true } }) },
  "POST /api/v1/admin/accounts/:id/link": { allowed: admin, request: ({ userId }) => ({ id: userId }) },
  "GET /api/v1/admin/audit": { allowed: admin },
  "GET /api/v1/admin/courses": { allowed: admin },
  "POST /api/v1/admin/courses/:id/instructors": { allowed: admin, request: () => ({ body: newPerson() }) },
  "PATCH /api/v1/admin/courses/:id": { allowed: admin, request: { body: { title: "New title", archived: true } } },
  "DELETE /api/v1/admin/courses/:id/instructors/:userId": { allowed: admin, request: promoteUser },
  "POST /api/v1/courses": { allowed: admin, request: () => ({ body: { title: "New course", instructor: newPerson() } }) },

  "GET /api/v1/courses/:id": { allowed: members },
  "PATCH /api/v1/courses/:id": { allowed: instructor, request: { body: { graceDays: 3 } } },
  "PAGE /courses/:id/settings": { allowed: instructor },
  "PAGE /courses/:id/audit": { allowed: instructor },
  "GET /api/v1/courses/:id/audit": { allowed: instructor },

  "PAGE /courses/:id/queue": { allowed: staff },
  "GET /api/v1/courses/:id/queue": { allowed: staff },
  "POST /api/v1/courses/:id/queue/retry": { allowed: staff, request: failedJob },
  "PAGE /admin/queue": { allowed: admin },
  "GET /api/v1/admin/queue": { allowed: admin },
  "POST /api/v1/admin/queue/retry": { allowed: admin, request: failedJob },
  "GET /api/metrics": { allowed: admin },

  "PAGE /courses/:id/people": { allowed: staff },
  "GET /api/v1/courses/:id/members": { allowed: staff },
  "POST /api/v1/courses/:id/members": { allowed: instructor, request: () => ({ body: { ...newPerson(), role: "ta" } }) },
  "PATCH /api/v1/courses/:id/members/:userId": { allowed: instructor, request: { body: { role: "ta" } } },
  "POST /api/v1/courses/:id/members/:userId/link": { allowed: instructor },
  "POST /api/v1/courses/:id/invitations": { allowed: instructor },
  "PAGE /courses/:id/people/import": { allowed: instructor },
  ...LMS_ROWS,
  "GET /api/v1/courses/:id/roster": { allowed: staff },
  "POST /api/v1/courses/:id/roster": { allowed: instructor, request: () => ({ body: `email,name\n${newPerson().email},New person` }) },

  "PAGE /courses/:id/grades": { allowed: staff },
  "PAGE /courses/:id/grades/:userId": { allowed: staff },
  "PAGE /courses/:id/grades/export": { allowed: staff },
  "GET /api/v1/courses/:id/gradebook": { allowed: staff },
  "GET /api/v1/courses/:id/gradebook/page": { allowed: staff },
  "GET /api/v1/courses/:id/gradebook/:userId": { allowed: staff },
  "GET /api/v1/courses/:id/grades": { allowed: staff },
  "POST /api/v1/courses/:id/grades": { allowed: staff, request: ({ cast }) => ({ query: "format=moodle&dryRun=true", body: `First name,Surname,Email address,Assignment: Spin lock (Real)\nA,B,${cast.student.email},-` }), unaudited: READS },

  "PAGE /courses/:id": { allowed: staff },
  "PAGE /courses/:id/new-assignment": { allowed: staff },
  "GET /api/v1/courses/:id/catalog": { allowed: staff },
  "GET /api/v1/courses/:id/assignments": { allowed: staff },
  "POST /api/v1/courses/:id/assignments": { allowed: staff, request: { body: { catalog: "barrier" } } },
  "DELETE /api/v1/assignments/:id": { allowed: staff, request: ({ unlistedId }) => ({ id: unlistedId }) },
  "PUT /api/v1/assignments/:id/topic": { allowed: staff, request: { body: { topic: "New topic" } } },
  "PAGE /assignments/:id/content": { allowed: staff },
  "GET /api/v1/assignments/:id/content": { allowed: staff },
  "PATCH /api/v1/assignments/:id/content": { allowed: staff, request: { body: { title: "New title" } } },
  "GET /api/v1/assignments/:id/solutions": { allowed: staff },
  "POST /api/v1/assignments/:id/solutions": { allowed: staff, request: { body: { kind: "wrong", name: "new.ts", source: "source" } } },
  "POST /api/v1/assignments/:id/solutions/upload": { allowed: staff, request: { query: "kind=wrong&name=new.ts", body: "source" } },
  "PATCH /api/v1/assignments/:id/solutions/:solutionId": { allowed: staff, request: { body: { source: "source" } } },
  "DELETE /api/v1/assignments/:id/solutions/:solutionId": { allowed: staff },

  "PAGE /assignments/:id/suite": { allowed: staff },
  "PAGE /assignments/:id/suite/versions/:version": { allowed: staff },
  "GET /api/v1/assignments/:id/suite/draft": { allowed: staff },
  "PATCH /api/v1/assignments/:id/suite/draft": { allowed: staff, request: { body: { revision, suite: assignment.suite } } },
  "POST /api/v1/assignments/:id/suite/draft/languages": { allowed: staff, request: { body: { revision, language: "typescript" } } },
  "POST /api/v1/assignments/:id/suite/draft/check": { allowed: staff, request: { body: { suite: {} } }, unaudited: READS },
  "GET /api/v1/assignments/:id/suite/draft/review": { allowed: staff, request: { query: "revision=1" } },
  "POST /api/v1/assignments/:id/suite/draft/yaml/preview": { allowed: staff, request: { body: stringify(assignment.suite) }, unaudited: READS },
  "PUT /api/v1/assignments/:id/suite/draft/yaml": { allowed: staff, request: { query: "revision=1", body: stringify(assignment.suite) } },
  "GET /api/v1/assignments/:id/suite/mutants": { allowed: staff },
  "POST /api/v1/assignments/:id/suite/mutants": { allowed: staff, request: { body: { revision } } },
  "DELETE /api/v1/assignments/:id/suite/mutants": { allowed: staff },
  "GET /api/v1/assignments/:id/suite/trial": { allowed: staff },
  "POST /api/v1/assignments/:id/suite/trial": { allowed: staff, request: { body: { revision } } },
  "DELETE /api/v1/assignments/:id/suite/trial": { allowed: staff },
  "GET /api/v1/assignments/:id/suite/trial/runs/:runId": { allowed: staff },
  "GET /api/v1/assignments/:id/suite/versions": { allowed: staff },
  "POST /api/v1/assignments/:id/suite/versions": { allowed: staff, request: { body: { revision } } },
  "GET /api/v1/assignments/:id/suite/versions/:version": { allowed: staff },
  "POST /api/v1/assignments/:id/suite/versions/:version/restore": { allowed: staff, request: { body: { revision } } },

  "PAGE /assignments/:id/deadlines": { allowed: staff },
  "GET /api/v1/assignments/:id/deadlines": { allowed: staff },
  "PATCH /api/v1/assignments/:id/deadlines": { allowed: staff, request: { body: { gradesReleased: true } } },
  "GET /api/v1/assignments/:id/extensions": { allowed: staff },
  "PUT /api/v1/assignments/:id/extensions/:userId": { allowed: staff, request: { body: { days: 2 } } },
  "DELETE /api/v1/assignments/:id/extensions/:userId": { allowed: staff },
  "PUT /api/v1/assignments/:id/overrides/:userId": { allowed: staff, request: { body: { score: 9, reason: "Why" } } },
  "DELETE /api/v1/assignments/:id/overrides/:userId": { allowed: staff, request: { body: { reason: "Why" } } },

  "PAGE /assignments/:id/report": { allowed: staff },
  "GET /api/v1/assignments/:id/report": { allowed: staff },
  "PAGE /assignments/:id/regrades": { allowed: staff },
  "PAGE /assignments/:id/regrades/:regradeId": { allowed: staff },
  "GET /api/v1/assignments/:id/regrades": { allowed: staff },
  "POST /api/v1/assignments/:id/regrades": { allowed: staff },
  "POST /api/v1/assignments/:id/regrades/forecast": { allowed: staff, unaudited: READS },
  "GET /api/v1/regrades/:id": { allowed: staff },
  "GET /api/v1/regrades/:id/progress": { allowed: staff },

  "PAGE /assignments/:id": { allowed: members },
  "GET /api/v1/assignments/:id": { allowed: members },
  "GET /api/v1/assignments/:id/draft": { allowed: members },
  "PUT /api/v1/assignments/:id/draft": { allowed: members, request: { body: { source: "source", revision: 0 } }, unaudited: OWN },
  "POST /api/v1/assignments/:id/editor": { allowed: members, request: { body: { ask: "errors", source: "export default class A {}" } }, unaudited: READS },
  "POST /api/v1/assignments/:id/editor/file": { allowed: members, request: { body: "source" }, unaudited: READS },
  "POST /api/v1/assignments/:id/editor/files": { allowed: members, request: upload, unaudited: READS },
  "PAGE /assignments/:id/history/:userId": { allowed: staff },
  "GET /api/v1/assignments/:id/history/:userId": { allowed: staff },
  "POST /api/v1/assignments/:id/submissions": { allowed: members, request: { body: { source: "source" } }, unaudited: OWN },
  "GET /api/v1/submissions/:id": { allowed: author },
  "GET /api/v1/submissions/:id/events": { allowed: author },
  "POST /api/v1/assignments/:id/runs": { allowed: members, request: ({ otherId }) => ({ id: otherId, body: { source: "source" } }), unaudited: OWN },
  "GET /api/v1/runs/:id": { allowed: ["student"] },
  "GET /api/v1/runs/:id/events": { allowed: ["student"] },
  // The scene's work passes, so there is no trace.
  "POST /api/v1/runs/:id/explore": { allowed: ["student"], request: EXPLORE, status: 409, unaudited: READS },
  "POST /api/v1/submissions/:id/explore": { allowed: author, request: EXPLORE, status: 409, unaudited: READS },
  "PAGE /submissions/:id": { allowed: staff },
  "GET /api/v1/submissions/:id/results": { allowed: staff },

  "PAGE /courses/:id/scratch": { allowed: members },
  "GET /api/v1/courses/:id/scratch/draft": { allowed: members },
  "PUT /api/v1/courses/:id/scratch/draft": { allowed: members, request: { body: { source: PROGRAM, revision: 0 } }, unaudited: OWN },
  "POST /api/v1/courses/:id/scratch/editor": { allowed: members, request: { body: { ask: "errors", source: PROGRAM } }, unaudited: READS },
  "GET /api/v1/scratch-runs/:id": { allowed: ["student"] },
  "GET /api/v1/scratch-runs/:id/events": { allowed: ["student"] },
  "POST /api/v1/scratch-runs/:id/explore": { allowed: ["student"], request: { body: { keep: 0 } }, status: 409, unaudited: READS },
  // It replaces the run that the rows above read.
  "POST /api/v1/courses/:id/scratch/runs": { allowed: members, request: { body: { source: PROGRAM } }, unaudited: OWN },
  "GET /api/v1/courses/:id/programs": { allowed: members },
  "POST /api/v1/courses/:id/programs": { allowed: staff, request: runToSave },
  "PAGE /programs/:id": { allowed: members },
  "GET /api/v1/programs/:id": { allowed: members },
  "POST /api/v1/programs/:id/explore": { allowed: members, request: { body: { keep: 0 } }, status: 409, unaudited: READS },
  "PATCH /api/v1/programs/:id": { allowed: staff, request: { body: { title: "New title" } } },
  "DELETE /api/v1/programs/:id": { allowed: staff },

  ...MARKING_ROWS,
  ...TEAM_ROWS,
  ...MARK_ROWS,
  ...LTI_ROWS,
  ...SIMILARITY_ROWS,
};
