import { createAssignment } from "../../../../../../server/assignments/create-assignment.ts";
import { listStaffAssignments } from "../../../../../../server/pages/list-assignments.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => listStaffAssignments(actor, params.id));

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await createAssignment(actor, params.id, await readJson(request)), { status: 201 }),
);
