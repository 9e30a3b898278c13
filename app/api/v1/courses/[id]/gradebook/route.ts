import { readGradebook } from "../../../../../../server/grades/gradebook.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readGradebook(actor, params.id));
