import { openEntry } from "../../../../../../../../server/marking/open-entry.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; key: string }>(({ actor, params, query }) =>
  openEntry(actor, params.id, params.key, Object.fromEntries(query)),
);
