import type { CallOptions } from "./call-api.ts";

/** For a call in which the server checks a suite, which it gives a minute. */
export const WITH_CHECK: CallOptions = { timeout: 90_000 };
