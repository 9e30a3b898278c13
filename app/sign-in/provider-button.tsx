"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";

export function ProviderButton({ name, next }: { name: string; next: string }): ReactNode {
  return (
    <button type="button" className="button w-full py-2" onClick={() => signIn("oidc", { redirectTo: next })}>
      Continue with {name}
    </button>
  );
}
