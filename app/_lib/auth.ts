import NextAuth, { CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { findUserByPassword } from "../../server/accounts/users.ts";
import { log } from "../../server/log.ts";

export const { handlers, auth, signIn, signOut } = NextAuth({
  providers: [
    Credentials({
      credentials: { email: {}, password: {} },
      authorize: ({ email, password }) =>
        typeof email === "string" && typeof password === "string" ? findUserByPassword(email, password) : null,
    }),
  ],
  pages: { signIn: "/sign-in", error: "/sign-in" },
  callbacks: {
    // A session says only who is signed in. Roles are read afresh for each request.
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
  },
  logger: {
    error(err) {
      // Neither a mistyped password nor a cookie from another installation is a fault.
      const expected = err instanceof CredentialsSignin || ("type" in err && err.type === "JWTSessionError");
      if (!expected) log.error({ err }, "sign-in failed");
    },
  },
});
