// Makes docs/screenshot.png from the real app: the mine under rest_for_one, just after Miner2 was killed.
import { chromium, expect as quickExpect } from "@playwright/test";
import { build, preview } from "vite";
import { findBrowser, HOW_TO_GET_A_BROWSER } from "./browser.js";

const executablePath = findBrowser();
if (executablePath === undefined) {
  console.error(`No Chrome or Chromium was found. ${HOW_TO_GET_A_BROWSER}`);
  process.exit(1);
}

const expect = quickExpect.configure({ timeout: 30_000 });
await build({ logLevel: "warn" });
const server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  const card = (name) => page.locator(`.card[aria-label^="${name}"]`);
  await page.clock.install();
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole("radio", { name: ":rest_for_one" }).check();
  await page.locator(".monaco-editor").first().waitFor();
  await card("Miner2").click();
  await expect(card("Miner1")).toContainText(/gold: ([7-9]|\d\d)/);

  // The page's clock is stepped by hand, so that the picture is of the same moment on any machine.
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);
  await page.getByRole("button", { name: "Kill" }).click();
  await expect(page.locator(".story")).toContainText("restarted");
  // The engine's clock stands still while the page is hidden.
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  while ((await card("Miner2").getAttribute("data-look")) !== "fresh") await page.clock.runFor(50);
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation.animationName !== "travel") animation.finish();
    }
    for (const spark of document.querySelectorAll(".spark circle")) {
      Object.assign(spark.style, { animation: "none", offsetDistance: "65%" });
    }
  });
  await page.mouse.move(0, 0);
  await page.screenshot({ path: "docs/screenshot.png" });
  console.log("Wrote docs/screenshot.png");
} finally {
  await browser.close();
  await server.close();
}
