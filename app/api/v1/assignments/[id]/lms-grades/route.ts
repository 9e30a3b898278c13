import { readSentGrades } from "../../../../../../server/lms/sent-grades.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) =>
  readSentGrades(actor, params.id, query.get("page") ?? undefined),
);
