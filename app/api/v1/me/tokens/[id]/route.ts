import { revokeToken } from "../../../../../../server/accounts/tokens.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const DELETE = apiRoute(({ actor, params }) => revokeToken(actor, params.id));
