import { answerSecondLook } from "../../../../../server/marks/second-looks.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const PUT = apiRoute(async ({ actor, params, request }) =>
  answerSecondLook(actor, params.id, await readJson(request)),
);
