import { setTopic } from "../../../../../../server/assignments/topic.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const PUT = apiRoute(async ({ actor, params, request }) => setTopic(actor, params.id, await readJson(request)));
