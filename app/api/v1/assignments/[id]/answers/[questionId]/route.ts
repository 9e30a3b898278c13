import { arrivalOf } from "../../../../../../../server/limits/arrival.ts";
import { saveAnswer } from "../../../../../../../server/marks/answers.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const PUT = apiRoute<{ id: string; questionId: string }>(async ({ actor, params, request }) =>
  saveAnswer(actor, params.id, params.questionId, await readJson(request), arrivalOf(request.headers)),
);
