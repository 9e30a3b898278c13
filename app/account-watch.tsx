"use client";

import { useQuery } from "@tanstack/react-query";
import { usePathname, useRouter } from "next/navigation";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { callApi, type ApiError } from "./_lib/call-api.ts";

/** Tells whoever comes back to a tab that another has signed in meanwhile. The server refuses the tab's calls anyway. */
export function AccountWatch({ name }: { name: string }): ReactNode {
  const router = useRouter();
  const pathname = usePathname();
  const { data: isOtherUser } = useQuery({
    queryKey: ["is another signed in"],
    queryFn: () =>
      callApi("GET", "/me").then(
        () => false,
        (error: ApiError) => error.isOtherUser,
      ),
    initialData: false,
    staleTime: Infinity,
  });
  // A link draws its page for the other, but keeps the layout.
  const onNavigated = useEffectEvent(() => isOtherUser && router.refresh());
  useEffect(() => void onNavigated(), [pathname]);
  return (
    isOtherUser && (
      <p role="alert" className="page-warning">
        This page is {name}’s, but someone else has signed in since, so nothing is sent from it.{" "}
        <a href="" className="link">
          Reload it for the other account
        </a>
      </p>
    )
  );
}
