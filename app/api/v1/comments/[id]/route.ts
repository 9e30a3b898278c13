import { editComment, removeComment } from "../../../../../server/marks/comments.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  editComment(actor, params.id, await readJson(request)),
);

export const DELETE = apiRoute(({ actor, params, query }) =>
  removeComment(actor, params.id, query.get("submissionId")),
);
