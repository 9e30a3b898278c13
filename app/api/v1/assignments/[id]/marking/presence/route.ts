import { reportPresence } from "../../../../../../../server/marking/presence.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const PUT = apiRoute(async ({ actor, params, request }) =>
  reportPresence(actor, params.id, await readJson(request)),
);
