/** Unary and binary operators, with the parentheses that meaning or clarity asks for. */
import { Atom, isInteger, isNumber, type Term } from "../../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar } from "../../ast.ts";
import { inspectAtom } from "../../lib/reporting/atoms.ts";
import { concat, group, nest, strictBreak, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS, type Operator } from "../operators.ts";
import { attributeDoc, canHang, receiverDoc } from "./calls.ts";
import { commaSeparated, keywordDoc, keywordsOf } from "./containers.ts";
import { formDoc } from "./forms.ts";
import { nameDoc } from "./literals.ts";
import { contained, hanging, indent, parenthesised, type Place } from "./shapes.ts";

const names = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const PIPES = names("|> ~>> <<~ ~> <~ <~> <|>");
const LOGICAL = names("|| ||| or && &&& and");
/** Few readers know how these bind, so any other operator under them gets parentheses. */
const OBSCURE = new Set([...PIPES, ...names("<<< >>> in ^^^ // ++ -- +++ --- <> .."), "not in"]);
/** The right side of these may start on the operator's line and break inside. */
const LET_HANG = names("<- == != =~ === !== = ::");

interface Binary extends Operator {
  readonly name: string;
  readonly left: Term;
  readonly right: Term;
}

function unwrapped(ast: Term): Term {
  const [only] = argsOf(ast, "__block__", 1) ?? [];
  return only === undefined || argsOf(only, "unquote_splicing") ? ast : unwrapped(only);
}

export function binaryOf(ast: Term): Binary | undefined {
  const negated = argsOf(argsOf(ast, "not", 1)?.[0], "in", 2);
  if (negated) return { ...BINARY_OPERATORS.get("in")!, name: "not in", left: negated[0]!, right: negated[1]! };
  const call = asCall(ast);
  if (!(call?.target instanceof Atom) || call.args.length !== 2) return undefined;
  const { name } = call.target;
  const operator = BINARY_OPERATORS.get(name);
  return operator && { ...operator, name, left: call.args[0]!, right: call.args[1]! };
}

function unaryOf(ast: Term): { readonly name: string; readonly operand: Term } | undefined {
  const call = asCall(ast);
  if (!(call?.target instanceof Atom) || call.args.length !== 1) return undefined;
  return UNARY_OPERATORS.has(call.target.name) ? { name: call.target.name, operand: call.args[0]! } : undefined;
}

/** Whether a form needs parentheses to be one operand. `@name` and `&1` do not. */
export function isOperation(ast: Term): boolean {
  ast = unwrapped(ast);
  const unary = unaryOf(ast);
  if (unary === undefined) return binaryOf(ast) !== undefined || argsOf(ast, "..//", 3) !== undefined;
  return unary.name === "@" ? asVar(unary.operand) === undefined : unary.name !== "&" || !isInteger(unary.operand);
}

export function operandDoc(ast: Term, place: Place = "argument"): Doc {
  const doc = formDoc(ast, place);
  return isOperation(ast) ? parenthesised(doc) : doc;
}

export function operatorDoc(ast: Term, place: Place): Doc | undefined {
  const binary = binaryOf(ast);
  if (binary !== undefined) return binaryDoc(binary, place, 2);
  const [first, last, step] = argsOf(ast, "..//", 3) ?? [];
  if (step !== undefined) return concat(boundDoc(first!), "..", boundDoc(last!), "//", boundDoc(step));
  if (argsOf(ast, "..", 0)) return place === "operand" || place.endsWith("bare_argument") ? "(..)" : "..";
  if (argsOf(ast, "...", 0)) return "...";
  const unary = unaryOf(ast);
  if (unary === undefined) return undefined;
  const { name, operand } = unary;
  if (name === "&") return captureDoc(operand, place);
  if (name === "@") return attributeDoc(operand, place);
  const doubled =
    (name === "!" || name === "not") && unaryOf(unwrapped(operand))?.name === name && !binaryOf(unwrapped(operand));
  const inner = within(place, "operand");
  return concat(name === "not" ? "not " : name, doubled ? formDoc(operand, inner) : operandDoc(operand, inner));
}

function boundDoc(ast: Term): Doc {
  return argsOf(ast, "-", 1) ? formDoc(ast, "argument") : operandDoc(ast);
}

function captureDoc(body: Term, place: Place): Doc {
  if (isInteger(body)) return `&${body}`;
  const [target, arity] = argsOf(body, "/", 2) ?? [];
  const [local, remote] = [asVar(target), asRemote(target)];
  if (isInteger(arity) && local !== undefined)
    return concat(local.name.name.startsWith("&") ? "& " : "&", nameDoc(local.name), `/${arity}`);
  if (isInteger(arity) && remote?.args.length === 0) {
    const sign = argsOf(remote.receiver, "&", 1) ? "& " : "&";
    return concat(sign, receiverDoc(remote.receiver), ".", inspectAtom(remote.name, "remote_call"), `/${arity}`);
  }
  return concat(startsWithCapture(body) && !isOperation(body) ? "& " : "&", operandDoc(body, place));
}

/** Whether a form would run into a `&` before it. */
function startsWithCapture(ast: Term): boolean {
  const call = asCall(ast);
  if (call === undefined || call.target instanceof Atom) return isNumber(ast) || argsOf(ast, "&", 1) !== undefined;
  const [receiver] = argsOf(call.target, ".") ?? [call.target];
  const isAccess = receiver instanceof Atom && receiver.name === "Elixir.Access";
  return startsWithCapture((isAccess ? call.args[0] : receiver) ?? "");
}

/** The place of an operand, given that of the operation. */
function within(place: Place, inStatement: Place): Place {
  if (place === "statement" || place === "operand") return inStatement;
  return place === "only_argument" || place === "argument" ? "argument" : "bare_argument";
}

function binaryDoc(operation: Binary, place: Place, nesting: number): Doc {
  const { name } = operation;
  if (PIPES.has(name)) return pipelineDoc(operation, place);
  if (name === "|" || name === "when") return alternativesDoc(operation, place);
  const left = sideDoc(operation, "left", place);
  const right = sideDoc(operation, "right", place);
  if (name === "..") return concat(group(left), name, group(right));
  if (name === "in" || name === "not in" || name === "\\\\") return concat(group(left), ` ${name} `, group(right));
  const rest = (doc: Doc): Doc => group(indent(concat(strictBreak(), doc), nesting));
  const hangs = LET_HANG.has(name) && canHang(operation.right);
  return concat(left, ` ${name}`, hangs ? contained(rest(hanging(group(right)))) : rest(group(right)));
}

function pipelineDoc(operation: Binary, place: Place): Doc {
  const previous = binaryOf(operation.left);
  const left = previous && PIPES.has(previous.name) ? pipelineDoc(previous, place) : sideDoc(operation, "left", place);
  return concat(left, strictBreak(), `${operation.name} `, group(sideDoc(operation, "right", place)));
}

function alternativesDoc(operation: Binary, place: Place): Doc {
  const { name } = operation;
  const following = binaryOf(operation.right);
  const start = concat(sideDoc(operation, "left", place), strictBreak(), `${name} `);
  if (following?.name === name) return concat(start, alternativesDoc(following, place));
  const pairs = name === "when" ? keywordsOf(operation.right) : undefined;
  const right = pairs ? commaSeparated(pairs.map((pair) => keywordDoc(pair))) : sideDoc(operation, "right", place);
  return concat(start, nest(group(right), name.length + 1));
}

function sideDoc(parent: Binary, side: "left" | "right", outer: Place): Doc {
  const ast = unwrapped(parent[side]);
  const place = within(outer, side === "left" ? "argument" : "operand");
  const child = binaryOf(ast);
  if (child === undefined) {
    const swallows =
      argsOf(ast, "&", 1) &&
      (side === "left" || (parent.name !== "=" && parent.precedence > UNARY_OPERATORS.get("&")!));
    const negatesAll = side === "left" && parent.name.endsWith("in") && (argsOf(ast, "not", 1) || argsOf(ast, "!", 1));
    const stepped = argsOf(ast, "..//", 3) && parent.precedence >= BINARY_OPERATORS.get("//")!.precedence;
    return swallows || negatesAll || stepped ? operandDoc(ast, place) : formDoc(ast, place);
  }
  if (child.name === parent.name && parent.associativity === side) {
    return binaryDoc(child, place, side === "left" ? 2 : 0);
  }
  const doc = group(binaryDoc(child, place, 2));
  const unclear =
    (OBSCURE.has(parent.name) && child.name !== "..") || (LOGICAL.has(parent.name) && LOGICAL.has(child.name));
  const looser = parent.precedence - child.precedence || Number(parent.associativity !== side);
  return unclear || looser > 0 ? parenthesised(doc) : doc;
}
