/** Upper, lower and title case, and Unicode's normal forms. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, bool, isAscii, type Binary } from "../../../../runtime/terms.ts";
import { codepointEnd, mapText } from "./graphemes.ts";

type Mode = "default" | "ascii" | "greek" | "turkic";

export function upcase(text: Binary, mode: Mode = "default"): Binary {
  if (mode === "turkic") return mapText(text, (run) => run.replaceAll("i", "İ").toUpperCase());
  if (isAscii(text)) return text.toUpperCase();
  if (mode === "ascii") return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
  return mapText(text, (run) => run.toUpperCase());
}

export function downcase(text: Binary, mode: Mode = "default"): Binary {
  if (mode === "turkic") return mapText(text, (run) => run.replaceAll("Σ", "σ").toLocaleLowerCase("tr"));
  if (isAscii(text)) return text.toLowerCase();
  if (mode === "ascii") return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  // JavaScript always gives a word's last sigma its final form, which Elixir does only when asked.
  return mapText(text, (run) => (mode === "greek" ? run : run.replaceAll("Σ", "σ")).toLowerCase());
}

const TITLE_DIGRAPHS = ["ǅ", "ǈ", "ǋ", "ǲ"];

function titlecaseLetter(letter: string): string {
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  const upper = letter.toUpperCase();
  const [first = "", ...rest] = upper;
  return TITLE_DIGRAPHS.find((digraph) => digraph.toUpperCase() === upper) ?? first + rest.join("").toLowerCase();
}

/** Changes the first letter with `titlecase`, and the others with `changeRest`. */
export function titlecase(text: Binary, changeRest: (rest: Binary) => Binary, mode: Mode = "default"): Binary {
  const first = text.slice(0, codepointEnd(text, 0));
  const title = mode === "ascii" || isAscii(first) ? upcase(first, mode) : mapText(first, titlecaseLetter);
  return title + changeRest(text.slice(first.length));
}

export const NORMAL_FORMS = ["nfc", "nfd", "nfkc", "nfkd"] as const;

export function normalize(text: Binary, form: (typeof NORMAL_FORMS)[number]): Binary {
  return mapText(text, (run) => run.normalize(form.toUpperCase()));
}

export function casing(m: ModuleBuilder): void {
  const mode = t.optional(t.oneOf("default", "ascii", "greek", "turkic"), atom("default"));
  m.pure("upcase", [t.binary, mode], upcase);
  m.pure("downcase", [t.binary, mode], downcase);
  m.pure("capitalize", [t.binary, mode], (text, how) => titlecase(text, (rest) => downcase(rest, how), how));
  m.pure("normalize", [t.binary, t.oneOf(...NORMAL_FORMS)], normalize);
  m.pure("equivalent?", [t.binary, t.binary], (a, b) => bool(normalize(a, "nfd") === normalize(b, "nfd")));
}
