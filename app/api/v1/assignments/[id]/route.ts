import { deleteAssignment } from "../../../../../server/assignments/delete-assignment.ts";
import { reviewGradeMoves } from "../../../../../server/grades/review-moves.ts";
import { openAssignment } from "../../../../../server/pages/open-assignment.ts";
import { pageOfSubmissions } from "../../../../../server/pages/page-of-submissions.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { ifPaged } from "../../../../_lib/if-paged.ts";

export const GET = apiRoute(({ actor, params, query }) =>
  ifPaged(query, () => openAssignment(actor, params.id), pageOfSubmissions),
);

export const DELETE = apiRoute(({ actor, params, query }) =>
  reviewGradeMoves(query, (review) => deleteAssignment(actor, params.id, review)),
);
