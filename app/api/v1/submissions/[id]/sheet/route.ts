import { readSheet } from "../../../../../../server/marks/sheet.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readSheet(actor, params.id));
