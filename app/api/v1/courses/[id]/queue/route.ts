import { readCourseQueue } from "../../../../../../server/fleet/read-queue.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readCourseQueue(actor, params.id));
