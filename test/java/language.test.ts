import { join } from "node:path";
import { skipWithoutJdk } from "../support/jdk.ts";
import { programsIn, testSameAsJvm } from "./same-as-jvm.ts";

skipWithoutJdk();
testSameAsJvm(programsIn(join(import.meta.dirname, "language")));
