import type { ReactNode } from "react";

/** `of` is `draft` or `versions/2`. */
export function Downloads({ id, of }: { id: string; of: string }): ReactNode {
  const path = `/api/v1/assignments/${id}/suite/${of}`;
  return (
    <>
      <a href={`${path}?format=yaml`} download className="button">
        Download suite.yaml
      </a>
      <a href={`${path}?format=zip`} download className="button">
        Download the folder
      </a>
    </>
  );
}
