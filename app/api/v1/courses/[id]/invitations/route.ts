import { issueInvitations } from "../../../../../../server/courses/invitations.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../_lib/download-response.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  downloadResponse(await issueInvitations(actor, params.id, await readJson(request))),
);
