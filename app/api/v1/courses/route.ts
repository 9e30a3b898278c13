import { createCourse } from "../../../../server/courses/administer-courses.ts";
import { listCourses } from "../../../../server/pages/list-courses.ts";
import { apiRoute } from "../../../_lib/api-route.ts";
import { readJson } from "../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor }) => ({ courses: await listCourses(actor) }));

export const POST = apiRoute(async ({ actor, request }) =>
  Response.json(await createCourse(actor, await readJson(request)), { status: 201 }),
);
