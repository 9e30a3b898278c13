import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot, type CheckSettings } from "../grader/formats.ts";

/** One claim from the header of a file in `test/corpus`. */
export interface Label {
  name: string;
  file: string;
  source: string;
  problem: string;
  holds: boolean;
  settings: CheckSettings;
}

export const corpusFolder: string = join(packageRoot, "test", "corpus");

export function corpusLabels(): Label[] {
  const files = readdirSync(corpusFolder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return files.sort().flatMap((file) => {
    const source = readFileSync(join(corpusFolder, file), "utf8");
    const header = (key: string): string | undefined => new RegExp(`^// ${key}: (.*)$`, "m").exec(source)?.[1];
    return ["holds", "fails"].flatMap((claim) =>
      (header(claim)?.split(", ") ?? []).map((text): Label => {
        const [property, memory] = text.split("@");
        const settings = {
          property,
          memory: memory as CheckSettings["memory"],
          threads: Number(header("threads") ?? 3),
        };
        return {
          name: `${file} ${claim} ${text}`,
          file,
          source,
          problem: header("problem")!,
          holds: claim === "holds",
          settings,
        };
      }),
    );
  });
}
