import { addMember } from "../../../../../../server/courses/change-members.ts";
import { listPeople } from "../../../../../../server/courses/list-people.ts";
import { pageOfPeople } from "../../../../../../server/courses/page-of-people.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { ifPaged } from "../../../../../_lib/if-paged.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params, query }) =>
  ifPaged(
    query,
    async () => ({ members: await listPeople(actor, params.id) }),
    ({ members }, page) => pageOfPeople(members, page, query),
  ),
);

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await addMember(actor, params.id, await readJson(request)), { status: 201 }),
);
