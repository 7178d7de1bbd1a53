// Builds the site and runs the browser tests on it. Arguments go to Playwright.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { findBrowser, HOW_TO_GET_A_BROWSER } from "./browser.js";

if (findBrowser() === undefined) {
  const tests = readdirSync(new URL("../test/browser", import.meta.url)).filter((name) => name.endsWith(".spec.ts"));
  console.error("\nNo Chrome or Chromium was found, so these tests did not run:");
  for (const name of tests) console.error(`  test/browser/${name}`);
  console.error(HOW_TO_GET_A_BROWSER);
  process.exit(["", "false", "0"].includes(process.env.CI ?? "") ? 0 : 1);
}

const { build } = await import("vite");
await build({ logLevel: "warn" });

const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], { stdio: "inherit" });
process.exit(status ?? 1);
