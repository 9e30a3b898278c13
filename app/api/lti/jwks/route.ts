import { readPublicKeys } from "../../../../server/lti/own-keys.ts";
import { publicRoute } from "../../../_lib/api-route.ts";

export const GET = publicRoute<object>(readPublicKeys);
