import { editContent, readContent } from "../../../../../../server/assignments/content.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readContent(actor, params.id));

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  editContent(actor, params.id, await readJson(request)),
);
