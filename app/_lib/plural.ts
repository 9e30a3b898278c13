export { plural } from "../../server/support/plural.ts";
