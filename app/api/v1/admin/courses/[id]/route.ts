import { administerCourse } from "../../../../../../server/courses/administer-courses.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  administerCourse(actor, params.id, await readJson(request)),
);
