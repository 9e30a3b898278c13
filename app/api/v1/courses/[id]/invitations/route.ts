import { issueInvitations } from "../../../../../../server/courses/invitations.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(
  async ({ actor, params, request }) =>
    new Response(await issueInvitations(actor, params.id, await readJson(request)), {
      headers: {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": 'attachment; filename="invitations.csv"',
      },
    }),
);
