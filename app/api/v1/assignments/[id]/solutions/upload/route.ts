import { uploadSolution } from "../../../../../../../server/suites/solutions.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readBytes } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, query, request }) =>
  Response.json(await uploadSolution(actor, params.id, query, await readBytes(request, 1)), { status: 201 }),
);
