import { readFeedback } from "../../../../../../server/marks/feedback.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readFeedback(actor, params.id));
