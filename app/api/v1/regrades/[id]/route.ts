import { readRegrade } from "../../../../../server/regrades/read-regrade.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readRegrade(actor, params.id));
