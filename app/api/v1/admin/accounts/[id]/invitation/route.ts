import { mailAccountInvitation } from "../../../../../../../server/courses/mail-invitations.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const POST = apiRoute(({ actor, params }) => mailAccountInvitation(actor, params.id));
