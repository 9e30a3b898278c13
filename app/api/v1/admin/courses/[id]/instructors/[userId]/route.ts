import { removeInstructor } from "../../../../../../../../server/courses/administer-courses.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const DELETE = apiRoute<{ id: string; userId: string }>(({ actor, params }) =>
  removeInstructor(actor, params.id, params.userId),
);
