/** `Atom`, and the share of `List` that turns charlists into other things. */
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { chardataToBinary, chardataToList } from "./chars.ts";
import { inlineConversion } from "./erlang/conversions.ts";

export const atomModule = elixirModule("Atom", (m) => {
  inlineConversion(m, "to_string", "atom_to_binary");
  inlineConversion(m, "to_charlist", "atom_to_list");
  inlineConversion(m, "to_char_list", "atom_to_list");
});

export const listConversions = elixirModule("List", (m) => {
  m.pure("to_string", [t.list], chardataToBinary);
  m.pure("to_charlist", [t.list], chardataToList);
  inlineConversion(m, "to_atom", "list_to_atom");
  inlineConversion(m, "to_existing_atom", "list_to_existing_atom");
  inlineConversion(m, "to_float", "list_to_float");
  inlineConversion(m, "to_integer", "list_to_integer", [1, 2]);
});
