import { sendAgain } from "../../../../../../../../server/lms/steer-return.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  sendAgain(actor, params.id, await readJson(request)),
);
