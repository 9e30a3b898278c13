import { issueRegistrationAddress } from "../../../../../../server/lti/dynamic-registration.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, request }) =>
  Response.json(await issueRegistrationAddress(actor, await readJson(request)), { status: 201 }),
);
