import ts from "#typescript";
import { pathOf, withoutPaths } from "../typescript/modules.ts";
import { serviceFor } from "./language-service.ts";
import type { Hover, Place } from "./questions.ts";

export function hover({ files, file, position }: Place): Hover | null {
  const info = serviceFor(files).getQuickInfoAtPosition(pathOf(file.name), position);
  if (!info) return null;
  return {
    from: info.textSpan.start,
    to: ts.textSpanEnd(info.textSpan),
    signature: withoutPaths(ts.displayPartsToString(info.displayParts)).replace(/^\(alias\) |\nimport \S+$/g, ""),
    documentation: ts.displayPartsToString(info.documentation),
  };
}
