import { handlers } from "../../../_lib/auth.ts";

export const { GET, POST } = handlers;
