import { useState, type ReactNode } from "react";
import { Alert } from "./alert.tsx";
import { InputField, SelectField } from "./field.tsx";

export const FORMAT_NAMES = {
  table: "a plain table",
  canvas: "Canvas",
  moodle: "Moodle",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
};

const ENCODINGS = {
  "utf-8": "Unicode",
  "windows-1252": "Western",
  macintosh: "Western, Mac",
  cp850: "Western, DOS",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

export interface TableFile {
  /** A copy, so that what is applied is what was previewed even if the file is saved again. */
  bytes: Blob | null;
  /** Empty to detect it. */
  encoding: string;
}

export const NO_FILE: TableFile = { bytes: null, encoding: "" };

interface Props {
  label: string;
  hint: string;
  value: TableFile;
  onChange(value: TableFile): void;
}

/** Chooses a CSV file or a workbook, and how to read it. */
export function TableFileFields({ label, hint, value, onChange }: Props): ReactNode {
  const [failure, setFailure] = useState<string>();
  async function choose(file: File | undefined): Promise<void> {
    const content = await file?.arrayBuffer().catch(() => undefined);
    setFailure(file && !content ? `The browser could not read ${file.name}.` : undefined);
    onChange({ ...value, bytes: content ? new Blob([content]) : null });
  }
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <InputField
          type="file"
          label={label}
          hint={hint}
          className="min-w-0 [&_input]:file:mr-3 [&_input]:file:font-medium [&_input]:file:text-accent"
          // A browser reports no change when the same file is chosen again, after it was corrected.
          onClick={({ currentTarget }) => {
            currentTarget.value = "";
            void choose(undefined);
          }}
          onChange={({ target }) => choose(target.files?.[0])}
        />
        <SelectField
          label="Encoding"
          hint="Change it only if names look wrong."
          value={value.encoding}
          onChange={({ target }) => onChange({ ...value, encoding: target.value })}
        >
          <option value="">Detect</option>
          {Object.entries(ENCODINGS).map(([name, region]) => (
            <option key={name} value={name}>
              {region} ({name})
            </option>
          ))}
        </SelectField>
      </div>
      <Alert>{failure}</Alert>
    </>
  );
}
