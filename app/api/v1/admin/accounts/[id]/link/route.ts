import { issueAccountLink } from "../../../../../../../server/accounts/administrators.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const POST = apiRoute(async ({ actor, params }) =>
  Response.json(await issueAccountLink(actor, params.id), { status: 201 }),
);
