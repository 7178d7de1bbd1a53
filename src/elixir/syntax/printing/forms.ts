/** Picks the layout for each kind of node. */
import { alias, Atom, isList, isTuple, toArray, type Term } from "../../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar, type Call } from "../../ast.ts";
import { inspectAtom } from "../../lib/reporting/atoms.ts";
import { inspectPlain } from "../../lib/reporting/inspect.ts";
import { concat, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { blockDoc, fnDoc, isClauses, typeClausesDoc } from "./blocks.ts";
import { accessDoc, callDoc, receiverDoc } from "./calls.ts";
import { bitstringDoc, listDoc, mapDoc, tupleDoc } from "./containers.ts";
import { interpolatedDoc, literalDoc, nameDoc, sigilDoc } from "./literals.ts";
import { operatorDoc } from "./operations.ts";
import { parenthesised, surround, type Place } from "./shapes.ts";

export function formDoc(ast: Term, place: Place): Doc {
  const variable = asVar(ast);
  if (variable !== undefined) return nameDoc(variable.name);
  const call = asCall(ast);
  if (call !== undefined) {
    return (
      interpolatedDoc(ast) ??
      sigilDoc(call) ??
      specialDoc(ast, call, place) ??
      operatorDoc(ast, place) ??
      callDoc(call, place)
    );
  }
  if (isTuple(ast, 2)) return tupleDoc(ast);
  if (isClauses(ast)) return typeClausesDoc(ast);
  const items = isList(ast) ? toArray(ast) : undefined;
  return literalDoc(ast) ?? (items === undefined ? inspectPlain(ast, { limit: Infinity }) : listDoc(items));
}

function specialDoc(ast: Term, { target, args }: Call, place: Place): Doc | undefined {
  const [first, second] = args;
  const remote = asRemote(ast);
  if (remote?.name.name === "{}") return concat(receiverDoc(remote.receiver), ".", tupleDoc(args));
  if (remote?.receiver === alias("Access") && remote.name.name === "get" && args.length === 2) {
    return accessDoc(first!, second!);
  }
  switch (target instanceof Atom && target.name) {
    case "__aliases__":
      return aliasDoc(args);
    case "__block__":
      if (args.length === 1 && !argsOf(first, "unquote_splicing", 1)) return formDoc(first!, place);
      if (args.length === 1) return parenthesised(formDoc(first!, "statement"));
      return args.length === 0 ? "nil" : surround("(", blockDoc(ast), ")");
    case "{}":
      return tupleDoc(args);
    case "%{}":
      return mapDoc("", args);
    case "%": {
      const fields = args.length === 2 ? argsOf(second, "%{}") : undefined;
      return fields && mapDoc(formDoc(first!, "argument"), fields);
    }
    case "<<>>":
      return bitstringDoc(args);
    case "fn":
      return args.length > 0 && args.every((clause) => argsOf(clause, "->", 2)) ? fnDoc(args) : undefined;
    case ".":
      if (args.length !== 2 || !(second instanceof Atom)) return undefined;
      return concat(formDoc(first!, "operand"), " . ", inspectAtom(second));
    default:
      return undefined;
  }
}

function aliasDoc(segments: readonly Term[]): Doc {
  return concat(
    ...segments.flatMap((each, i) => [i === 0 ? "" : ".", each instanceof Atom ? nameDoc(each) : receiverDoc(each)]),
  );
}
