// A launch is its own authority, so without one these doors refuse everyone alike. ../lti.test.ts goes through them.
import { randomUUID } from "node:crypto";
import { database } from "../../../server/storage/database.ts";
import { PEOPLE, type Caller } from "./cast.ts";
import type { Scene } from "./scene.ts";
import type { Row } from "./table.ts";

const anyone: Caller[] = ["anonymous", ...PEOPLE];
const unaudited = "It needs a launch or a one-time address.";
const issuer = "https://lms.invalid";

const details = () => ({
  name: "Canvas",
  issuer,
  clientId: randomUUID(),
  authorizationUrl: `${issuer}/authorize`,
  tokenUrl: `${issuer}/token`,
  keysUrl: `${issuer}/keys`,
});
const addPlatform = () => database().ltiPlatform.create({ data: { ...details(), enabled: false } });

async function link({ courseId }: Scene) {
  const create = {
    courseId,
    platformId: (await addPlatform()).id,
    deploymentId: "1",
    externalId: "1",
    title: "Course",
  };
  await database().ltiContext.upsert({ where: { courseId }, create, update: {} });
  return {};
}

// prettier-ignore
export const LTI_ROWS: Record<string, Row> = {
  "GET /api/lti/jwks": { allowed: anyone },
  "GET /api/lti/login": { allowed: anyone, status: 400 },
  "POST /api/lti/login": { allowed: anyone, status: 400, unaudited },
  "POST /api/lti/launch": { allowed: anyone, status: 403, unaudited },
  "GET /api/lti/arrive": { allowed: anyone, status: 403 },
  "POST /api/lti/pick": { allowed: anyone, status: 403, unaudited },
  "GET /api/lti/register": { allowed: anyone, status: 404 },
  "POST /api/lti/register": { allowed: anyone, status: 404, unaudited },
  "PAGE /lti": { allowed: anyone },
  "POST /api/v1/lti/join": { allowed: PEOPLE, status: 403, unaudited },
  "PAGE /admin/lms": { allowed: ["admin"] },
  "GET /api/v1/admin/lms/platforms": { allowed: ["admin"] },
  "POST /api/v1/admin/lms/platforms": { allowed: ["admin"], request: () => ({ body: details() }) },
  "PATCH /api/v1/admin/lms/platforms/:id": { allowed: ["admin"], request: async () => ({ id: (await addPlatform()).id, body: { name: "Moodle" } }) },
  "POST /api/v1/admin/lms/registrations": { allowed: ["admin"], request: { body: { name: "Canvas", address: issuer } } },
  "PAGE /courses/:id/lms": { allowed: ["ta", "instructor"] },
  "DELETE /api/v1/courses/:id/lms/link": { allowed: ["instructor"], request: link },
};
