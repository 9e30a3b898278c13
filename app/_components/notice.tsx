import type { ReactNode } from "react";

/** A page that has only one thing to say. */
export function Notice({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="card mx-auto mt-6 max-w-sm space-y-4 p-6 sm:mt-16">
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      {children}
    </div>
  );
}
