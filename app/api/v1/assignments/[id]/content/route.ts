import { editContent, readContent } from "../../../../../../server/assignments/content.ts";
import { reviewGradeMoves } from "../../../../../../server/grades/review-moves.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readContent(actor, params.id));

export const PATCH = apiRoute(({ actor, params, query, request }) =>
  reviewGradeMoves(query, async (review) => editContent(actor, params.id, await readJson(request), review)),
);
