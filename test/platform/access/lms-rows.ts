import { randomUUID } from "node:crypto";
import { database } from "../../../server/storage/database.ts";
import type { Caller } from "./cast.ts";
import type { Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const staff: Caller[] = ["ta", "instructor"];
const instructor: Caller[] = ["instructor"];

/** The platform is switched off, so nothing is sent to it. ../lms-services.test.ts has one that answers. */
const linked =
  (request: Request = {}) =>
  async ({ courseId, assignmentId }: Scene): Promise<Request> => {
    const url = "https://lms.invalid";
    const addresses = { issuer: url, authorizationUrl: url, tokenUrl: url, keysUrl: url };
    await database().ltiContext.upsert({
      where: { courseId },
      update: {},
      create: {
        course: { connect: { id: courseId } },
        platform: { create: { name: "Canvas", clientId: randomUUID(), enabled: false, ...addresses } },
        deploymentId: "1",
        externalId: "1",
        title: "Course",
        columns: { create: { assignmentId, url } },
      },
    });
    return request;
  };

// prettier-ignore
export const LMS_ROWS: Record<string, Row> = {
  "PAGE /courses/:id/people/sync": { allowed: instructor },
  "POST /api/v1/courses/:id/lms/roster": { allowed: instructor, request: { query: "dryRun=true" }, status: 409, unaudited: "It changes nothing." },
  "GET /api/v1/courses/:id/lms/grades": { allowed: staff, request: linked() },
  "PATCH /api/v1/courses/:id/lms/grades": { allowed: instructor, request: linked({ body: { includesHidden: true } }) },
  "POST /api/v1/courses/:id/lms/grades/resend": { allowed: staff, request: linked() },
  "PAGE /courses/:id/lms/:assignmentId": { allowed: staff, request: linked() },
  "GET /api/v1/assignments/:id/lms-grades": { allowed: staff, request: linked() },
};
