import { invite } from "../../../../../../../server/teams/form-teams.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) => invite(actor, params.id, await readJson(request)));
