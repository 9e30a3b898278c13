import { openAssignment } from "../../../../../server/assignments/open-assignment.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => openAssignment(actor, params.id));
