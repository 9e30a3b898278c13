import { skipWithoutJdk } from "../support/jdk.ts";
import { generateProgram } from "./generate-program.ts";
import { testSameAsJvm } from "./same-as-jvm.ts";
import { seeds } from "./seeds.ts";

skipWithoutJdk();
testSameAsJvm(seeds(2).map(generateProgram));
