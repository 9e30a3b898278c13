import { updateCourse } from "../../../../../server/courses/course-settings.ts";
import { readCourse } from "../../../../../server/courses/read-course.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readCourse(actor, params.id));

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  updateCourse(actor, params.id, await readJson(request)),
);
