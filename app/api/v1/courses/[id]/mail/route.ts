import { readOutbox } from "../../../../../../server/mail/read-outbox.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readOutbox(actor, params.id));
