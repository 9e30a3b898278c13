import { openGroup } from "../../../../../../../../server/marking/groups.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; key: string }>(({ actor, params, query }) =>
  openGroup(actor, params.id, params.key, Object.fromEntries(query)),
);
