import { mailInvitations } from "../../../../../../../server/courses/mail-invitations.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  mailInvitations(actor, params.id, await readJson(request)),
);
