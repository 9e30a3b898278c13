import { openHistory } from "../../../../../../../server/pages/open-assignment.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; userId: string }>(({ actor, params }) =>
  openHistory(actor, params.id, params.userId),
);
