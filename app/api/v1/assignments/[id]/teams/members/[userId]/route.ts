import { moveStudent } from "../../../../../../../../server/teams/assign-teams.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../../_lib/request-body.ts";

export const PUT = apiRoute<{ id: string; userId: string }>(async ({ actor, params, request }) =>
  moveStudent(actor, params.id, params.userId, await readJson(request)),
);
