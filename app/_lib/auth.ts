import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import type { JWT } from "next-auth/jwt";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import { findUserByIdentity } from "../../server/accounts/identities.ts";
import { trySignIn } from "../../server/accounts/password-tries.ts";
import { endSession, type Session as OwnSession } from "../../server/accounts/sessions.ts";
import { TooMany } from "../../server/limits/too-many.ts";
import { log } from "../../server/log.ts";
import { findLaunchedUser } from "../../server/lti/identities.ts";
import { readSettings, type Settings } from "../../server/settings.ts";
import { rememberBrowser, visitorTo } from "./known-browser.ts";
import { isOwnLaunch } from "./lti/launch-cookie.ts";

declare module "next-auth" {
  interface User {
    sessionEpoch?: number;
  }
  interface Session {
    session?: OwnSession;
  }
}

/**
 * next-auth gives a cookie a new `jti` and `exp` whenever it issues it again. A session keeps those of its first cookie,
 * so that signing out ends all of them.
 */
function sessionIn({ session, jti, sub, sessionEpoch = 0, exp }: JWT): OwnSession {
  return (session as OwnSession) ?? { id: jti!, userId: sub!, epoch: Number(sessionEpoch), expiresAt: exp! * 1000 };
}

/** next-auth has checked the token by now. */
function claimsOf(idToken: string): Record<string, unknown> {
  return JSON.parse(Buffer.from(idToken.split(".")[1], "base64url").toString());
}

/** next-auth passes on only its own kinds of error, and its route only their `code`. */
export class SignInHeldBack extends CredentialsSignin {
  constructor(readonly refusal: TooMany) {
    super();
    this.code = `wait-${refusal.retryAfterSeconds}`;
  }
}

const passwords = Credentials({
  credentials: { email: {}, password: {} },
  // Both the form's action and next-auth's own route come through here.
  async authorize({ email, password }) {
    if (typeof email !== "string" || typeof password !== "string") return null;
    const user = await trySignIn(email, password, await visitorTo(email)).catch((error: unknown) => {
      throw error instanceof TooMany ? new SignInHeldBack(error) : error;
    });
    if (user) await rememberBrowser(user.email);
    return user;
  },
});

const launches = Credentials({
  id: "lti",
  credentials: { launch: {} },
  // next-auth's own route comes through here too, so this checks the browser for itself.
  authorize: async ({ launch }) =>
    typeof launch === "string" && (await isOwnLaunch(launch)) ? findLaunchedUser(launch) : null,
});

function openIdConnect({ issuer, clientId, clientSecret, name }: NonNullable<Settings["oidc"]>): Provider {
  const settings = { issuer, clientId, clientSecret, name };
  // `idToken: false` reads the claims from the userinfo endpoint, as an ID token need not hold the email.
  return { ...settings, id: "oidc", type: "oidc", checks: ["pkce", "state", "nonce"], idToken: false };
}

function configure(): NextAuthConfig {
  const { oidc, publicUrl } = readSettings();
  return {
    providers: [passwords, launches, ...(oidc ? [openIdConnect(oidc)] : [])],
    pages: { signIn: "/sign-in", error: "/sign-in" },
    ...(publicUrl && { useSecureCookies: publicUrl.startsWith("https:") }),
    callbacks: {
      async signIn({ user, account, profile }) {
        if (account?.type === "credentials") return true;
        if (!oidc || !profile?.sub || !account?.id_token) return false;
        const trust = { domains: oidc.trustedDomains, idToken: claimsOf(account.id_token) };
        const found = await findUserByIdentity(oidc.issuer, { ...profile, sub: profile.sub }, trust);
        if (typeof found === "string") return `/sign-in?error=${found}`;
        // With no adapter, `jwt` is given this same object, whose id is random until now.
        Object.assign(user, found);
        return true;
      },
      jwt: ({ token, user }) =>
        user ? { sub: user.id, sessionEpoch: user.sessionEpoch } : { ...token, session: sessionIn(token) },
      // A session says only who is signed in. Roles are read afresh for each request.
      session: ({ session, token }) => ({
        expires: session.expires,
        user: { id: token.sub, sessionEpoch: Number(token.sessionEpoch ?? 0) },
        session: sessionIn(token),
      }),
    },
    events: {
      // Both the header's button and next-auth's own route come through here.
      async signOut(ended) {
        if ("token" in ended && ended.token) await endSession(sessionIn(ended.token));
      },
    },
    logger: {
      error(err) {
        // Neither a mistyped password nor a cookie from another installation is a fault.
        const expected = err instanceof CredentialsSignin || ("type" in err && err.type === "JWTSessionError");
        if (!expected) log.error({ err }, "signing in or out failed");
      },
    },
  };
}

// Configured for each request, so that the build neither needs nor keeps the settings.
export const { handlers, auth, signIn, signOut } = NextAuth(configure);
