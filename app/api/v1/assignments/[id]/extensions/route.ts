import { listExtensions } from "../../../../../../server/deadlines/extensions.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ extensions: await listExtensions(actor, params.id) }));
