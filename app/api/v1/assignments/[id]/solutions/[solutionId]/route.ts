import { editSolution, removeSolution } from "../../../../../../../server/suites/solutions.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

type Params = { id: string; solutionId: string };

export const PATCH = apiRoute<Params>(async ({ actor, params, request }) =>
  editSolution(actor, params.id, params.solutionId, await readJson(request)),
);

export const DELETE = apiRoute<Params>(async ({ actor, params, request }) =>
  removeSolution(actor, params.id, params.solutionId, await readJson(request)),
);
