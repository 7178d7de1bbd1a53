/** Finds the paths that match a glob. */
import type { Binary } from "../../../../runtime/terms.ts";
import type { Disk } from "./disk.ts";
import { isAbsolute, segments } from "./paths.ts";

const CHARACTER = "[^\\x80-\\xbf][\\x80-\\xbf]*";

/** Every byte as an escape, so that none can mean anything to the RegExp. */
const literal = (bytes: Binary): string =>
  bytes.replace(/[^]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);

function translate(glob: Binary): string {
  return glob.replace(
    /\{([^}]*)\}|\[([^\]]+)\]|\\([^])|[^]/g,
    (char, choices?: string, set?: string, escaped?: string) => {
      if (choices !== undefined) return `(?:${choices.split(",").map(translate).join("|")})`;
      if (set === undefined) return char === "*" ? "[^]*" : char === "?" ? CHARACTER : literal(escaped ?? char);
      const members = set.replace(/([^])-([^])|[^]/g, (one, low = one, high = one) =>
        low <= high ? `${literal(low)}-${literal(high)}` : "",
      );
      return `[${members}]`;
    },
  );
}

export function wildcard(disk: Disk, glob: Binary, matchDot: boolean): Binary[] {
  const below = (directory: Binary, name: Binary): Binary =>
    /(^|\/)$/.test(directory) ? directory + name : `${directory}/${name}`;
  const children = (path: Binary, test?: RegExp): Binary[] => {
    const entry = disk.find(path || ".");
    const names = entry?.type === "directory" ? [...entry.entries.keys()] : [];
    return names
      .filter((name) => (matchDot || !name.startsWith(".")) && (test?.test(name) ?? true))
      .map((name) => below(path, name));
  };
  const descendants = (path: Binary): Binary[] => children(path).flatMap((child) => [child, ...descendants(child)]);
  const parts = segments(glob).filter((part) => part !== ".");
  let found = [isAbsolute(glob) ? "/" : ""];
  for (const [index, part] of parts.entries()) {
    found = found.flatMap((path) => {
      if (part === "**") return index === parts.length - 1 ? descendants(path) : [path, ...descendants(path)];
      return /[*?[{\\]/.test(part) ? children(path, new RegExp(`^${translate(part)}$`)) : [below(path, part)];
    });
  }
  return [...new Set(found)].filter((path) => disk.find(path) !== undefined).sort();
}
