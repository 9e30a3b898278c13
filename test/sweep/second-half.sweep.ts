import { sweepHalf } from "./catalog.ts";

sweepHalf(1);
