import { readOwnAccount } from "../../../../server/accounts/own-account.ts";
import { apiRoute } from "../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor }) => readOwnAccount(actor));
