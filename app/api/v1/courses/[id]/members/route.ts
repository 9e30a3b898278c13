import { addMember } from "../../../../../../server/courses/change-members.ts";
import { listPeople } from "../../../../../../server/courses/list-people.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ members: await listPeople(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await addMember(actor, params.id, await readJson(request)), { status: 201 }),
);
