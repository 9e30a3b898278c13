import { listSecondLooks } from "../../../../../../server/marks/second-looks.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => listSecondLooks(actor, params.id));
