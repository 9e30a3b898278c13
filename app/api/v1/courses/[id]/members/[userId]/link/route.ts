import { issueMemberLink } from "../../../../../../../../server/courses/invitations.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const POST = apiRoute<{ id: string; userId: string }>(async ({ actor, params }) =>
  Response.json(await issueMemberLink(actor, params.id, params.userId), { status: 201 }),
);
