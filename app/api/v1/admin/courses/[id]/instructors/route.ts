import { appointInstructor } from "../../../../../../../server/courses/administer-courses.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await appointInstructor(actor, params.id, await readJson(request)), { status: 201 }),
);
