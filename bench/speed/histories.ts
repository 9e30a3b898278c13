import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { interleave } from "./commands.ts";
import { medians, seconds, type Row } from "./row.ts";

const PORCUPINE_SECONDS = 0.55;

export async function* historyRows(folder: string): AsyncGenerator<Row> {
  const target = `under Porcupine's ${seconds(PORCUPINE_SECONDS)}, a figure not measured here`;
  const files = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".jsonl")) : [];
  if (files.length === 0) {
    yield { work: "Recorded histories", figure: `none in ${folder}`, target, meets: null };
    return;
  }
  const { time } = await medians(async () => {
    const { output } = await interleave("history", ...files.map((name) => join(folder, name)), "--problem", "register");
    return { time: JSON.parse(output).seconds as number };
  });
  yield { work: `${files.length} recorded histories`, figure: seconds(time), target, meets: time < PORCUPINE_SECONDS };
}
