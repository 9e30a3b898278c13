import { listEntries } from "../../../../../../../server/marking/list-entries.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => listEntries(actor, params.id, Object.fromEntries(query)));
