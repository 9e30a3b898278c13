import { unlinkCourse } from "../../../../../../../server/lti/course-links.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const DELETE = apiRoute(({ actor, params, query }) => unlinkCourse(actor, params.id, query.get("expected")));
