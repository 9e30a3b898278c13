import { updateCourse } from "../../../../../server/courses/course-settings.ts";
import { readCourse } from "../../../../../server/courses/read-course.ts";
import { reviewGradeMoves } from "../../../../../server/grades/review-moves.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => readCourse(actor, params.id));

export const PATCH = apiRoute(({ actor, params, query, request }) =>
  reviewGradeMoves(query, async (review) => updateCourse(actor, params.id, await readJson(request), review)),
);
