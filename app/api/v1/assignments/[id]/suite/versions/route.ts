import { reviewGradeMoves } from "../../../../../../../server/grades/review-moves.ts";
import { publishDraft } from "../../../../../../../server/suites/publish.ts";
import { listVersions } from "../../../../../../../server/suites/versions.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ versions: await listVersions(actor, params.id) }));

export const POST = apiRoute(({ actor, params, query, request }) =>
  reviewGradeMoves(query, async (review) =>
    Response.json(await publishDraft(actor, params.id, await readJson(request), review), { status: 201 }),
  ),
);
