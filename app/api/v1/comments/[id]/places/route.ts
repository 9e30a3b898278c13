import { placeComment } from "../../../../../../server/marks/comments.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  placeComment(actor, params.id, await readJson(request)),
);
