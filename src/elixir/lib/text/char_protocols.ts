/** `String.Chars` and `List.Chars`, with their implementations for the built-in types. */
import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { Bits, Float, type Term } from "../../../runtime/terms.ts";
import { LIST_CHARS, STRING_CHARS } from "../../protocol.ts";
import { chardataToBinary, chardataToList, codepointList, simpleText } from "./chars.ts";

const SIMPLE_TYPES: Readonly<Record<string, t.Param<Term>>> = {
  Atom: t.atom,
  Integer: t.integer,
  Float: t.guard("not a float", (term) => term instanceof Float),
};

export const charProtocols: readonly LibraryModule[] = [
  elixirModule("String.Chars", (m) => STRING_CHARS.define(m, { to_string: 1 })),
  // Every interpolation comes through here, so this share replaces the dispatch above with one that has a short cut.
  elixirModule("String.Chars", (m) =>
    m.raw("to_string", 1, (p, term) => simpleText(term) ?? STRING_CHARS.dispatch(p, "to_string", [term])),
  ),
  elixirModule("List.Chars", (m) => {
    LIST_CHARS.define(m, { to_charlist: 1 });
    m.def("to_char_list", [t.any], (p, term) => LIST_CHARS.dispatch(p, "to_charlist", [term]));
  }),
  ...Object.entries(SIMPLE_TYPES).flatMap(([type, param]) => [
    STRING_CHARS.impl(type, (m) => m.pure("to_string", [param], (term) => simpleText(term)!)),
    LIST_CHARS.impl(type, (m) => m.pure("to_charlist", [param], (term) => codepointList(simpleText(term)!))),
  ]),
  STRING_CHARS.impl("List", (m) => m.pure("to_string", [t.list], chardataToBinary)),
  LIST_CHARS.impl("List", (m) => m.pure("to_charlist", [t.list], (items) => items)),
  STRING_CHARS.impl("BitString", (m) =>
    m.pure("to_string", [t.bitstring], (bits) => {
      if (bits instanceof Bits) throw STRING_CHARS.undefinedFor(bits, "cannot convert a bitstring to a string");
      return bits;
    }),
  ),
  LIST_CHARS.impl("BitString", (m) =>
    m.pure("to_charlist", [t.bitstring], (bits) => {
      if (bits instanceof Bits) throw LIST_CHARS.undefinedFor(bits, "cannot convert a bitstring to a charlist");
      return chardataToList(bits);
    }),
  ),
];
