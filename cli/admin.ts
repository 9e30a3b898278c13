import type { Command } from "commander";

export function registerAdmin(program: Command): void {
  program
    .command("admin")
    .description("make an account an administrator, and print a one-time link that sets its password")
    .argument("<email>", "the account's address; the account is made if there is none")
    .option("--name <name>", "the name of a new account")
    .action(async (email: string, { name }: { name?: string }) => {
      const { makeAdministrator } = await import("./serve/make-administrator.ts");
      await makeAdministrator(email, name);
    });
}
