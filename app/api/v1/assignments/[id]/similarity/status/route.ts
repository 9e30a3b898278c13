import { readComparisonStatus } from "../../../../../../../server/similarity/read-report.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readComparisonStatus(actor, params.id));
