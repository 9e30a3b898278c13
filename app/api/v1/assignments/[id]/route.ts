import { deleteAssignment } from "../../../../../server/assignments/delete-assignment.ts";
import { reviewGradeMoves } from "../../../../../server/grades/review-moves.ts";
import { openAssignment } from "../../../../../server/pages/open-assignment.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => openAssignment(actor, params.id));

export const DELETE = apiRoute(({ actor, params, query }) =>
  reviewGradeMoves(query, (review) => deleteAssignment(actor, params.id, review)),
);
