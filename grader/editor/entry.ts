// The process that helps editors. It stays alive, so that the compiler is loaded once.
import { serveRequests } from "../serve-requests.ts";
import { answer } from "./answer.ts";

await serveRequests(answer);
