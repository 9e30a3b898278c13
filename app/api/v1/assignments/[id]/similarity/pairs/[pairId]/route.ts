import { readPair } from "../../../../../../../../server/similarity/read-pair.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; pairId: string }>(({ actor, params }) =>
  readPair(actor, params.id, params.pairId),
);
