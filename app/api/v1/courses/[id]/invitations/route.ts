import { issueInvitations } from "../../../../../../server/courses/invitations.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../_lib/download-response.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) => {
  const { linkCount, ...file } = await issueInvitations(actor, params.id, await readJson(request));
  const response = downloadResponse(file);
  response.headers.set("X-Interleave-Links", String(linkCount));
  return response;
});
