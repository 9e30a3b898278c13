import { copyCourse, previewCopy } from "../../../../../../server/next-term/copy-course.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params, query }) =>
  previewCopy(actor, params.id, {
    days: query.has("days") ? Number(query.get("days")) : undefined,
    showUndated: query.get("showUndated") === "true",
  }),
);

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await copyCourse(actor, params.id, await readJson(request)), { status: 201 }),
);
