import { useId, type ReactNode } from "react";

interface Props {
  title: string;
  /** Shown at the far end of the title's line. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Card({ title, actions, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className="card min-w-0" aria-labelledby={id}>
      <div className="card-header">
        <h2 id={id} className="font-semibold wrap-anywhere">
          {title}
        </h2>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** What a card says in place of an empty list. */
export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="p-4 text-sm text-muted">{children}</p>;
}
