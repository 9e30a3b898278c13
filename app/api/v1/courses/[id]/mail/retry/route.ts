import { retryMail } from "../../../../../../../server/mail/read-outbox.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const POST = apiRoute(({ actor, params }) => retryMail(actor, params.id));
