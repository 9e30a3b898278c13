import { listAllCourses } from "../../../../../server/courses/administer-courses.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor }) => ({ courses: await listAllCourses(actor) }));
