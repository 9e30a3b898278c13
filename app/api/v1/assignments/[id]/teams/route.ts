import { listTeams } from "../../../../../../server/teams/list-teams.ts";
import { setTeamRules } from "../../../../../../server/teams/team-rules.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params, query }) => listTeams(actor, params.id, Object.fromEntries(query)));

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  setTeamRules(actor, params.id, await readJson(request)),
);
