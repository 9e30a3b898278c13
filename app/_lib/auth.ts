import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import { findUserByIdentity } from "../../server/accounts/identities.ts";
import { trySignIn } from "../../server/accounts/password-tries.ts";
import { TooMany } from "../../server/limits/too-many.ts";
import { log } from "../../server/log.ts";
import { readSettings, type Settings } from "../../server/settings.ts";
import { rememberBrowser, visitorTo } from "./known-browser.ts";

declare module "next-auth" {
  interface User {
    sessionEpoch?: number;
  }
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

function openIdConnect(settings: NonNullable<Settings["oidc"]>): Provider {
  // `idToken: false` reads the claims from the userinfo endpoint, as an ID token need not hold the email.
  return { ...settings, id: "oidc", type: "oidc", checks: ["pkce", "state", "nonce"], idToken: false };
}

function configure(): NextAuthConfig {
  const { oidc, publicUrl } = readSettings();
  return {
    providers: oidc ? [passwords, openIdConnect(oidc)] : [passwords],
    pages: { signIn: "/sign-in", error: "/sign-in" },
    ...(publicUrl && { useSecureCookies: publicUrl.startsWith("https:") }),
    callbacks: {
      async signIn({ user, account, profile }) {
        if (account?.type === "credentials") return true;
        if (!oidc || !profile?.sub) return false;
        const found = await findUserByIdentity(oidc.issuer, { ...profile, sub: profile.sub });
        if (typeof found === "string") return `/sign-in?error=${found}`;
        // With no adapter, `jwt` is given this same object, whose id is random until now.
        Object.assign(user, found);
        return true;
      },
      jwt: ({ token, user }) => (user ? { sub: user.id, sessionEpoch: user.sessionEpoch } : token),
      // A session says only who is signed in. Roles are read afresh for each request.
      session: ({ session, token }) => ({
        expires: session.expires,
        user: { id: token.sub, sessionEpoch: Number(token.sessionEpoch ?? 0) },
      }),
    },
    logger: {
      error(err) {
        // Neither a mistyped password nor a cookie from another installation is a fault.
        const expected = err instanceof CredentialsSignin || ("type" in err && err.type === "JWTSessionError");
        if (!expected) log.error({ err }, "sign-in failed");
      },
    },
  };
}

// Configured for each request, so that the build neither needs nor keeps the settings.
export const { handlers, auth, signIn, signOut } = NextAuth(configure);
