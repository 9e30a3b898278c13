import { readReturnSummary } from "../../../../../../../server/lms/sent-grades.ts";
import { setReturnSettings } from "../../../../../../../server/lms/steer-return.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readReturnSummary(actor, params.id));

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  setReturnSettings(actor, params.id, await readJson(request)),
);
