import { setMark } from "../../../../../../../server/marks/set-mark.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const PUT = apiRoute<{ id: string; criterionId: string }>(async ({ actor, params, request }) =>
  setMark(actor, params.id, params.criterionId, await readJson(request)),
);
