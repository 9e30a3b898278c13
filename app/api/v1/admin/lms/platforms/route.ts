import { listPlatforms, registerPlatform } from "../../../../../../server/lti/platforms.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor }) => listPlatforms(actor));

export const POST = apiRoute(async ({ actor, request }) =>
  Response.json(await registerPlatform(actor, await readJson(request)), { status: 201 }),
);
