import { reviewGradeMoves } from "../../../../../../../../server/grades/review-moves.ts";
import { shareEarlierWork } from "../../../../../../../../server/teams/share-work.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const POST = apiRoute<{ id: string; teamId: string }>(({ actor, params: { id, teamId }, query }) =>
  reviewGradeMoves(query, (review) => shareEarlierWork(actor, id, teamId, review), undefined, id.toLowerCase()),
);
