import { addComment, listComments } from "../../../../../../server/marks/comments.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => listComments(actor, params.id));

export const POST = apiRoute(async ({ actor, params, request }) =>
  addComment(actor, params.id, await readJson(request)),
);
