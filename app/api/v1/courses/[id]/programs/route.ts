import { listPrograms, saveProgram } from "../../../../../../server/scratch/saved-programs.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ programs: await listPrograms(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await saveProgram(actor, params.id, await readJson(request)), { status: 201 }),
);
