import { addSolution, listSolutions } from "../../../../../../server/suites/solutions.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ solutions: await listSolutions(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await addSolution(actor, params.id, await readJson(request)), { status: 201 }),
);
