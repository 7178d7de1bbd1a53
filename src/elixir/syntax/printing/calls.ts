/** Calls and their arguments, `value[key]` and `@attribute value`. */
import { Atom, atom, isList, keywordGet, truthy, type Term, type Tuple } from "../../../runtime/terms.ts";
import { argsOf, asCall, asVar, metaNumber, metaOf, type Call } from "../../ast.ts";
import { classifyAtom, inspectAtom } from "../../lib/reporting/atoms.ts";
import { concat, group, modes, nest, strictBreak, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { sectionsDoc } from "./blocks.ts";
import { commaSeparated, keywordDoc, keywordsOf } from "./containers.ts";
import { formDoc } from "./forms.ts";
import { interpolatedDoc, literalDoc, nameDoc, textDoc } from "./literals.ts";
import { binaryOf, operandDoc } from "./operations.ts";
import { aligned, contained, forced, hanging, indent, LINE, parenthesised, surround, type Place } from "./shapes.ts";

/** The calls that are written without parentheses, by the arities at which they are. */
const BARE_BY_ARITY: Readonly<Record<string, string>> = {
  1: "cond receive try defstruct defexception defoverridable defguard defguardp",
  2: "case defmodule defprotocol defdelegate if unless destructure describe",
  "1 2": `alias import require use quote def defp defmacro defmacrop raise assert refute doctest setup setup_all test
    assert_received refute_received import_config`,
  "2 3": "reraise defrecord defrecordp assert_raise config",
  "1 2 3": "defimpl assert_receive refute_receive",
  "3 4": "assert_in_delta refute_in_delta",
};
const BARE = new Set(
  Object.entries(BARE_BY_ARITY).flatMap(([arities, names]) =>
    names.split(/\s+/).flatMap((name) => arities.split(" ").map((arity) => `${name}/${arity}`)),
  ),
);
const SECTIONS: ReadonlySet<Term> = new Set(["do", "else", "rescue", "catch", "after"].map(atom));

export function callDoc({ target, meta, args }: Call, place: Place): Doc {
  if (target instanceof Atom) {
    const { name } = target;
    const bare = name === "for" || name === "with" || BARE.has(`${name}/${args.length}`);
    return applied(nameDoc(target), args, place, bare);
  }
  const [receiver, name] = argsOf(target, ".") ?? [];
  if (receiver === undefined) return applied(formDoc(target, place), args, place);
  if (!(name instanceof Atom)) return applied(concat(receiverDoc(receiver), "."), args, place);
  const callee = concat(receiverDoc(receiver), ".", textDoc(inspectAtom(name, "remote_call")));
  const isModule =
    receiver instanceof Atom || argsOf(receiver, "__aliases__") || asVar(receiver)?.name.name === "__MODULE__";
  const isField = args.length === 0 && !isModule && truthy(keywordGet(meta, "no_parens"));
  return isField ? callee : applied(callee, args, place);
}

export function receiverDoc(ast: Term): Doc {
  return argsOf(ast, "fn") ? parenthesised(formDoc(ast, "argument")) : operandDoc(ast, "bare_argument");
}

export function accessDoc(subject: Term, key: Term): Doc {
  const pairs = keywordsOf(key);
  const inside = pairs ? commaSeparated(pairs.map((pair) => keywordDoc(pair))) : formDoc(key, "argument");
  return concat(receiverDoc(subject), surround("[", inside, "]"));
}

export function attributeDoc(operand: Term, place: Place): Doc {
  const call = asCall(operand);
  if (call?.target instanceof Atom && call.args.length === 1 && isAttributeName(call.target)) {
    return applied(concat("@", nameDoc(call.target)), call.args, place, true);
  }
  const doc = formDoc(operand, "argument");
  return concat("@", call === undefined ? doc : parenthesised(doc));
}

function isAttributeName(name: Atom): boolean {
  return classifyAtom(name) === "identifier" && !["__aliases__", "__block__", "fn", "not"].includes(name.name);
}

/** Whether a form reads well when it starts on the line of what comes before it and breaks inside. */
export function canHang(ast: Term): boolean {
  if (isList(ast)) return literalDoc(ast) === undefined;
  if (argsOf(ast, "<<>>")) return false;
  const delimiter = keywordGet(metaOf(ast), "delimiter");
  if (typeof delimiter === "string" && interpolatedDoc(ast) === undefined) return delimiter.length === 3;
  return ["fn", "%{}", "%"].some((name) => argsOf(ast, name));
}

function applied(callee: Doc, args: readonly Term[], place: Place, bare = false): Doc {
  const sections = keywordsOf(args.at(-1));
  const inBareCall = place === "bare_argument" || place === "only_bare_argument";
  if (sections?.[0]![0] !== atom("do") || !sections.every(([key]) => SECTIONS.has(key!))) {
    const skips = bare && place !== "argument" && place !== "bare_argument";
    return concat(callee, args.length === 0 ? "()" : argumentsDoc(args, skips, ""));
  }
  const rest = args.slice(0, -1);
  const head = rest.length > 0 ? argumentsDoc(rest, bare, " do") : " do";
  const doc = concat(callee, forced(concat(head, sectionsDoc(sections), LINE, "end")));
  return inBareCall ? parenthesised(doc) : doc;
}

/** Arguments that were written one to a line stay so. */
function wereOnOwnLines(args: readonly Term[]): boolean {
  const lines = args.map((arg) => metaNumber(metaOf(arg), "line"));
  return args.length > 1 && !lines.includes(undefined) && new Set(lines).size === args.length;
}

function argumentsDoc(args: readonly Term[], bare: boolean, after: Doc): Doc {
  const pairs: Tuple[] = keywordsOf(args.at(-1)) ?? [];
  const positional = pairs.length > 0 ? args.slice(0, -1) : args;
  const only = args.length === 1 && pairs.length === 0;
  const place: Place = bare ? (only ? "only_bare_argument" : "bare_argument") : only ? "only_argument" : "argument";
  const docs = positional.map((arg) => formDoc(arg, place));
  const keywords = pairs.map((pair) => keywordDoc(pair, place));
  const spread = wereOnOwnLines(positional);
  const list = (items: readonly Doc[]): Doc => (spread ? forced(commaSeparated(items, LINE)) : commaSeparated(items));

  if (docs.length > 0 && keywords.length > 0 && !positional.some((arg) => binaryOf(arg)?.name === "<-")) {
    const options = concat(strictBreak(), commaSeparated(keywords));
    if (bare) {
      const all = aligned(concat(list(docs), ",", hanging(group(options, modes.inherit))), modes.break);
      return contained(group(concat(" ", nest(all, 2), after)));
    }
    const closed = hanging(group(concat(indent(options), strictBreak("")), modes.inherit));
    return concat(contained(group(concat("(", indent(concat(strictBreak(""), list(docs), ",")), closed))), ")", after);
  }

  const hangs = !spread && keywords.length === 0 && canHang(args.at(-1)!);
  const items = [...docs, ...keywords];
  if (hangs) items.push(hanging(group(items.pop()!)));
  const doc = bare
    ? group(concat(" ", aligned(list(items), modes.break), after))
    : surround("(", list(items), concat(")", after));
  return hangs ? contained(doc) : doc;
}
