import { removeExtension, setExtension } from "../../../../../../../server/deadlines/extensions.ts";
import { reviewGradeMoves } from "../../../../../../../server/grades/review-moves.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

type Params = { id: string; userId: string };

export const PUT = apiRoute<Params>(({ actor, params: { id, userId }, query, request }) =>
  reviewGradeMoves(query, async (review) => setExtension(actor, id, userId, await readJson(request), review), userId),
);

export const DELETE = apiRoute<Params>(({ actor, params: { id, userId }, query, request }) =>
  reviewGradeMoves(
    query,
    async (review) => removeExtension(actor, id, userId, await readJson(request), review),
    userId,
  ),
);
