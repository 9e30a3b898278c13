import { listGroups } from "../../../../../../../server/marking/groups.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => listGroups(actor, params.id, Object.fromEntries(query)));
