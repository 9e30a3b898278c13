import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { findJdk } from "../../grader/support/jdk.ts";
import { scratchFolder } from "../support/scratch.ts";

function folderWith(files: Record<string, string>) {
  const folder = realpathSync(scratchFolder());
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  return folder;
}

const runtime = (version: string) => ({ release: `IMPLEMENTOR="x"\r\nJAVA_VERSION="${version}"\r\n`, "bin/java": "" });
const layOutJdk = (version: string) => folderWith({ ...runtime(version), "bin/javac": "" });
const pathOf = (...homes: string[]) => homes.map((home) => join(home, "bin")).join(delimiter);

test("JAVA_HOME goes before the PATH", () => {
  const [named, other] = [layOutJdk("21.0.2"), layOutJdk("17")];
  expect(findJdk({ JAVA_HOME: `${named}/`, PATH: pathOf(other) })).toMatchObject({ home: named, version: "21.0.2" });
  expect(findJdk({ JAVA_HOME: "", PATH: pathOf(other, named) })).toMatchObject({ home: other });
});

test("an old JDK, a JRE and a folder that has gone are passed over", () => {
  const unfit = [layOutJdk("1.8.0_402"), layOutJdk("11.0.22"), folderWith(runtime("21")), "/no/such/jdk"];
  const fit = layOutJdk("26-ea");
  for (const JAVA_HOME of unfit) {
    expect(findJdk({ JAVA_HOME, PATH: pathOf(...unfit) })).toBeNull();
    expect(findJdk({ JAVA_HOME, PATH: pathOf(...unfit, fit) })).toMatchObject({ home: fit });
  }
  expect(findJdk({})).toBeNull();
});

test("a relative folder on the PATH is not searched", () => {
  expect(findJdk({ PATH: pathOf(relative(".", layOutJdk("17"))) })).toBeNull();
});

test("links are followed, to the program as conda has it or to the folder as SDKMAN does", () => {
  const home = layOutJdk("21");
  const prefix = folderWith({ "bin/other": "" });
  symlinkSync(join(home, "bin/javac"), join(prefix, "bin/javac"));
  symlinkSync(home, join(prefix, "current"));
  expect(findJdk({ PATH: pathOf(prefix) })).toMatchObject({ home });
  expect(findJdk({ JAVA_HOME: join(prefix, "current") })).toMatchObject({ home });
});

test("a launcher is asked which JDK it runs, and one that has none is passed over", () => {
  const home = layOutJdk("21");
  const launcher = (script: string) => folderWith({ "bin/javac": `#!/bin/sh\n${script}\n` });
  const empty = launcher("echo 'There is no Java here.' >&2; exit 1");
  expect(findJdk({ PATH: pathOf(empty) })).toBeNull();
  expect(findJdk({ PATH: pathOf(empty, launcher(`echo '    java.home = ${home}' >&2`)) })).toMatchObject({ home });
});
