import { openHistory } from "../../../../../../../server/pages/open-assignment.ts";
import { pageOfSubmissions } from "../../../../../../../server/pages/page-of-submissions.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { ifPaged } from "../../../../../../_lib/if-paged.ts";

export const GET = apiRoute<{ id: string; userId: string }>(({ actor, params, query }) =>
  ifPaged(query, () => openHistory(actor, params.id, params.userId), pageOfSubmissions),
);
