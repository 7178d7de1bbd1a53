// Installs the project's packages if any is missing or at another version than the lockfile's.
// It runs before anything is installed, so it uses only what Node has built in.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled(path, version) {
  const manifest = `${path}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === version;
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Crash Course needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

// Optional packages are the binaries for each platform, of which npm installs only this one's.
const missing = Object.entries(readJson("package-lock.json").packages).filter(
  ([path, { version, optional }]) => path !== "" && !optional && !isInstalled(path, version),
);

if (missing.length > 0) {
  console.log(`Installing ${missing.length} missing packages…`);
  const { status } = spawnSync("npm install --no-save --include=dev --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) {
    console.error("npm could not install the packages; its reason is above.");
    process.exit(1);
  }
}
