import { updateMember } from "../../../../../../../server/courses/change-members.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const PATCH = apiRoute<{ id: string; userId: string }>(async ({ actor, params, request }) =>
  updateMember(actor, params.id, params.userId, await readJson(request)),
);
