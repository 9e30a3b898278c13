import { findAccounts } from "../../../../../server/accounts/find-accounts.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, query }) => findAccounts(actor, query.get("q") ?? ""));
