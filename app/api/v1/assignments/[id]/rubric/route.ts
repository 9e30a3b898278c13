import { reviewGradeMoves } from "../../../../../../server/grades/review-moves.ts";
import { readRubric, saveRubric } from "../../../../../../server/marks/rubric.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readRubric(actor, params.id));

export const PUT = apiRoute(({ actor, params, query, request }) =>
  reviewGradeMoves(query, async (review) => saveRubric(actor, params.id, await readJson(request), review)),
);
