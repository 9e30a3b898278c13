import { reviewDraft } from "../../../../../../../../server/trials/review-draft.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => reviewDraft(actor, params.id, query.get("revision")));
