// Each `static String seededX(long seed)` of a program becomes a case for each seed.
import { join } from "node:path";
import { jdk, skipWithoutJdk } from "../support/jdk.ts";
import { programsIn, testSameAsJvm } from "./same-as-jvm.ts";
import { seeds } from "./seeds.ts";

const SEEDS = seeds(1);

const files = programsIn(join(import.meta.dirname, "library"));
const log = files.find(({ name }) => name === "Log.java");
const helper = log.text.replace("HAS_MESSAGES = true", `HAS_MESSAGES = ${jdk?.version.startsWith("17") ?? false}`);

function withSeeds(text) {
  return text.replace(/static String (seeded(\w+))\(long seed\)/g, (heading, method, name) => {
    const cases = SEEDS.map((seed) => `static String test${name}${seed}() { return ${method}(${seed}); }`);
    return [...cases, heading].join(" ");
  });
}

skipWithoutJdk();
testSameAsJvm(files.filter((file) => file !== log).map(({ name, text }) => ({ name, text: withSeeds(text) + helper })));
