import { validateHalf } from "./validate.ts";

validateHalf(0);
