import { MAX_FILE_MEGABYTES } from "../../../../../../../server/spreadsheets/table.ts";
import { importTeams } from "../../../../../../../server/teams/assign-teams.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readBytes } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, query, request }) =>
  importTeams(actor, params.id, await readBytes(request, MAX_FILE_MEGABYTES), query),
);
