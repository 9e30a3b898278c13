import { leaveTeam } from "../../../../../../server/teams/form-teams.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const DELETE = apiRoute(({ actor, params }) => leaveTeam(actor, params.id));
