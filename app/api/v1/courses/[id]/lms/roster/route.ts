import { syncRoster } from "../../../../../../../server/lms/sync-roster.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const POST = apiRoute(({ actor, params, query }) => syncRoster(actor, params.id, query));
