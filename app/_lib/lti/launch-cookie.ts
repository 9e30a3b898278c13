// Ties a launch to the browser that began it, so that nobody can be signed in by a stranger's launch. It is read after a
// redirect and not in the platform's POST, which lets it be `SameSite=Lax`. Each launch has its own, for several tabs.
import { cookies } from "next/headers";
import { isLaunchProof, launchProof } from "../../../server/lti/launch-proof.ts";
import { OPEN_AGAIN } from "../../../server/lti/login.ts";
import { Refusal } from "../../../server/refusal.ts";
import { readSettings } from "../../../server/settings.ts";

const isSecure = (): boolean => readSettings().publicUrl?.startsWith("https:") ?? false;

/** The prefix keeps a sibling host from setting it. */
const nameOf = (launchId: string): string => `${isSecure() ? "__Host-" : ""}interleave.launch.${launchId}`;

export async function keepLaunch(launchId: string, seconds: number): Promise<void> {
  const options = { httpOnly: true, sameSite: "lax", secure: isSecure(), maxAge: seconds } as const;
  (await cookies()).set(nameOf(launchId), launchProof("cookie", launchId), options);
}

export const forgetLaunch = (launchId: string): Promise<void> => keepLaunch(launchId, 0);

export async function isOwnLaunch(launchId: string): Promise<boolean> {
  return isLaunchProof("cookie", launchId, (await cookies()).get(nameOf(launchId))?.value);
}

export async function requireOwnLaunch(launchId: string): Promise<void> {
  if (await isOwnLaunch(launchId)) return;
  throw new Refusal(
    "forbidden",
    `This launch is over, or began in another browser, or cookies are blocked. ${OPEN_AGAIN}`,
  );
}
