import { deleteProgram, editProgram, readProgram } from "../../../../../server/scratch/saved-programs.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readProgram(actor, params.id));

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  editProgram(actor, params.id, await readJson(request)),
);

export const DELETE = apiRoute(({ actor, params }) => deleteProgram(actor, params.id));
