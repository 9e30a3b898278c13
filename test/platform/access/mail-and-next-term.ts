import { randomUUID } from "node:crypto";
import { originRow } from "../../../server/assignments/catalog-origin.ts";
import { readCatalogUpdate } from "../../../server/next-term/catalog-update.ts";
import { database } from "../../../server/storage/database.ts";
import { PEOPLE, type Caller } from "./cast.ts";
import { assignment, type Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const anyone: Caller[] = ["anonymous", ...PEOPLE];
const admin: Caller[] = ["admin"];
const instructor: Caller[] = ["instructor"];
const staff: Caller[] = ["ta", "instructor"];

/** A sender would change the database behind the tests' backs. `mail.test.ts` has a site with one. */
const NO_MAIL = { status: 409, unaudited: "This site sends no mail." };

async function failedMail({ courseId }: Scene): Promise<Request> {
  const data = { courseId, address: "someone@example.edu", fault: "Secret fault" };
  await database().mail.create({ data: { ...data, kind: "invitation", status: "failed" } });
  return {};
}

async function fromCatalog({ assignmentId, cast }: Scene): Promise<Request> {
  const data = originRow(assignmentId, { ...assignment, name: "spin-lock" }, { references: [], wrong: [] });
  await database().catalogOrigin.createMany({ data, skipDuplicates: true });
  return { body: { fingerprint: (await readCatalogUpdate(cast.ta, assignmentId))!.fingerprint, replaceEdits: true } };
}

const withOrigin = (scene: Scene) => fromCatalog(scene).then(() => ({}));

// prettier-ignore
export const MAIL_AND_NEXT_TERM: Record<string, Row> = {
  "PAGE /sign-in/reset": { allowed: anyone },
  "POST /api/v1/links/request": { allowed: anyone, request: { body: { email: "someone@example.edu" } }, ...NO_MAIL },
  "POST /api/v1/courses/:id/invitations/mail": { allowed: instructor, request: { body: {} }, ...NO_MAIL },
  "POST /api/v1/admin/accounts/:id/invitation": { allowed: admin, request: ({ userId }) => ({ id: userId }), ...NO_MAIL },
  "PAGE /admin/mail": { allowed: admin, request: failedMail },
  "GET /api/v1/admin/mail": { allowed: admin },
  "POST /api/v1/admin/mail/retry": { allowed: admin, request: failedMail },
  "PAGE /courses/:id/mail": { allowed: staff, request: failedMail },
  "GET /api/v1/courses/:id/mail": { allowed: staff },
  "POST /api/v1/courses/:id/mail/retry": { allowed: staff, request: failedMail },

  "PAGE /courses/:id/settings/copy": { allowed: instructor },
  "GET /api/v1/courses/:id/copy": { allowed: instructor },
  "POST /api/v1/courses/:id/copy": { allowed: instructor, request: () => ({ body: { title: randomUUID(), days: 182 } }), unaudited: "An archived course can be copied, so `next-term.test.ts` checks the audit rows." },
  "PAGE /assignments/:id/suite/catalog": { allowed: staff, request: withOrigin },
  "GET /api/v1/assignments/:id/catalog": { allowed: staff, request: withOrigin },
  "POST /api/v1/assignments/:id/catalog": { allowed: staff, request: fromCatalog },
};
