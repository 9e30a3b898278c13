import { createToken, listTokens } from "../../../../../server/accounts/tokens.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor }) => ({ tokens: await listTokens(actor) }));

export const POST = apiRoute(async ({ actor, request }) =>
  Response.json(await createToken(actor, await readJson(request)), { status: 201 }),
);
