import { readRegradeProgress } from "../../../../../../server/regrades/progress.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readRegradeProgress(actor, params.id));
