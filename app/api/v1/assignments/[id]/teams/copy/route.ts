import { copyTeams } from "../../../../../../../server/teams/assign-teams.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, query, request }) =>
  copyTeams(actor, params.id, await readJson(request), query),
);
