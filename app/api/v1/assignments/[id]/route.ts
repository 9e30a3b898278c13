import { deleteAssignment } from "../../../../../server/assignments/delete-assignment.ts";
import { openAssignment } from "../../../../../server/pages/open-assignment.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => openAssignment(actor, params.id));

export const DELETE = apiRoute(({ actor, params }) => deleteAssignment(actor, params.id));
