import type { ReactNode } from "react";

interface Props {
  accept: string;
  multiple?: boolean;
  disabled?: boolean;
  onFiles(files: File[]): void;
  children: ReactNode;
}

/** A button that opens the file chooser. */
export function FileButton({ onFiles, children, ...input }: Props): ReactNode {
  return (
    <label className="button relative outline-offset-2 outline-accent has-focus-visible:outline-2 has-disabled:opacity-60">
      {children}
      <input
        type="file"
        className="sr-only"
        {...input}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that choosing the same file again, once it is mended, is a change too.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
