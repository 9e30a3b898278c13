import { readCatalog } from "../../../../../../server/assignments/read-catalog.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readCatalog(actor, params.id));
