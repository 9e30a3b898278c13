import type { ReactNode } from "react";
import type { SessionUser } from "../server/accounts/sessions.ts";
import { readDiskNews } from "../server/health.ts";

/** It is in the layout, so it is also there when the database is too far gone for the page to load. */
export async function DiskWarning({ user }: { user: SessionUser | null }): Promise<ReactNode> {
  const { state, room } = await readDiskNews(user);
  if (state === "ok") return null;
  return (
    <p role="alert" className="page-warning">
      <strong>{`The server’s disk is ${state === "low" ? "nearly full" : "full"}${room ? `: ${room}` : ""}.`}</strong>{" "}
      {state === "low"
        ? "Make room on the database’s disk soon, as nobody can submit once it is full. Only administrators see this."
        : user?.isAdmin
          ? "Submitting, saving and grading may fail. Make room on the database’s disk, but delete none of Postgres’s files. The site then goes on by itself."
          : "Submitting, saving and signing in may fail until an administrator makes room. What you have already submitted is safe."}
    </p>
  );
}
