/** Quoted form to source text, laid out as Elixir's formatter would: what `Macro.to_string/1` gives. */
import type { Binary, Term } from "../../runtime/terms.ts";
import { layOut } from "../lib/reporting/inspect/layout.ts";
import { blockDoc } from "./printing/blocks.ts";

const LINE_LENGTH = 98;

export function astToString(ast: Term, width = LINE_LENGTH): Binary {
  return layOut(blockDoc(ast), width).join("");
}
