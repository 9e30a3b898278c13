import { readSiteQueue } from "../../../../../server/fleet/read-queue.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor }) => readSiteQueue(actor));
