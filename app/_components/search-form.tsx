import Form from "next/form";
import type { ReactNode } from "react";

/** Searches by loading `path` with the parameter `q`. */
export function SearchForm({ path, label, value = "" }: { path: string; label: string; value?: string }): ReactNode {
  return (
    <Form action={path} prefetch={false} scroll={false} role="search" className="flex items-center gap-2">
      <input
        name="q"
        type="search"
        aria-label={label}
        placeholder={label}
        defaultValue={value}
        className="field mt-0 py-1 text-base sm:w-64 sm:py-1.5 sm:text-sm"
      />
      <button className="button">Search</button>
    </Form>
  );
}
