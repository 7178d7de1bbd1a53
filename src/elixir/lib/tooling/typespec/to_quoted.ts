/** From a type in Erlang's abstract format to its quoted form. */
import { functionClause } from "../../../../runtime/errors.ts";
import { Atom, atom, EMPTY, isTagged, isTuple, list, NIL, toArray, type Term } from "../../../../runtime/terms.ts";
import { local, remote, tupleAst, variable } from "../../../ast.ts";

const ELLIPSIS = local("...", []);
const ANY = local("any", []);
const WILDCARD = variable("_", NIL);

export function formsIn(forms: Term | undefined): Term[] {
  const items = toArray(forms);
  if (items === undefined) throw functionClause();
  return items;
}

export function toQuoted(form: Term | undefined): Term {
  if (!isTuple(form) || !(form[0] instanceof Atom) || form.length < 3) throw functionClause();
  const [{ name: tag }, , third, fourth] = form as readonly [Atom, Term, Term, Term?];
  const all = (forms: Term | undefined): Term[] => formsIn(forms).map(toQuoted);
  if (tag === "atom" || tag === "integer") return third;
  if (tag === "ann_type") return local("::", all(third));
  if (tag === "remote_type") {
    const [module, name, args] = formsIn(third);
    const [home, { name: called }] = [toQuoted(module), toQuoted(name) as Atom];
    return home === atom("elixir") ? local(called, all(args)) : remote(home, called, all(args));
  }
  if (!(third instanceof Atom)) throw functionClause();
  if (tag === "var") return variable(third.name, NIL);
  if (tag === "op") return local(third.name, [toQuoted(fourth)]);
  if (tag === "user_type") return local(third.name, all(fourth));
  if (fourth === undefined) return list([ELLIPSIS]);
  return fourth === atom("any") ? local(third.name, []) : builtin(third.name, all(fourth));
}

function builtin(name: string, args: readonly Term[]): Term {
  const [first, second] = args;
  switch (name) {
    case "union":
      return args.reduceRight((rest, each) => local("|", [each, rest]));
    case "tuple":
      return tupleAst(args);
    case "nil":
      return EMPTY;
    case "product":
      return list(args);
    case "list":
      return first === undefined ? local(name, []) : list(args);
    case "nonempty_list":
      return list([...args, ELLIPSIS]);
    case "range":
      return local("..", args);
    case "fun":
      return list([local("->", [first ?? list([ELLIPSIS]), second ?? ANY])]);
    case "map_field_exact":
      return [first instanceof Atom ? first : local("required", [first!]), second!];
    case "map_field_assoc":
      return [local("optional", [first!]), second!];
    case "map":
      return isTagged(first, atom("__struct__"), 2) && first[1] instanceof Atom
        ? local("%", [first[1], local("%{}", args.slice(1))])
        : local("%{}", args);
    case "binary":
      return first === undefined ? local(name, []) : bits(first, second!);
    default:
      return local(name, args);
  }
}

function bits(size: Term, unit: Term): Term {
  const sizes = unit === 0 ? [size] : [...(size === 0 ? [] : [size]), local("*", [WILDCARD, unit])];
  return local(
    "<<>>",
    sizes.map((each) => local("::", [WILDCARD, each])),
  );
}
