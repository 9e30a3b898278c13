"use client";

import { useState, type ReactNode } from "react";
import type { IssuedLink } from "../../server/accounts/issue-links.ts";
import { callApi } from "../_lib/call-api.ts";
import { useTask } from "../_lib/use-task.ts";
import { Alert } from "./alert.tsx";
import { Button } from "./button.tsx";
import { OneTimeLink } from "./one-time-secret.tsx";

export function LinkIssuer({ path, email, activated }: { path: string; email: string; activated: boolean }): ReactNode {
  const task = useTask();
  const [link, setLink] = useState<IssuedLink>();
  if (link) return <OneTimeLink link={link} email={email} />;
  return (
    <div className="space-y-2">
      <Button
        busy={task.pending}
        onClick={() => task.run(async () => setLink(await callApi<IssuedLink>("POST", path)))}
      >
        {activated ? "Make a reset link" : "Make an invitation link"}
      </Button>
      <span className="hint">
        It voids any earlier link.{activated && " Using it ends their sessions and revokes their API tokens."}
      </span>
      <Alert>{task.error}</Alert>
    </div>
  );
}
