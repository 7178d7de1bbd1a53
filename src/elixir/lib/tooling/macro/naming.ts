/** `Macro`'s functions on names: of variables, modules, atoms and operators. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { Atom, atom, bool, fromText, keyword, list, type Binary, type Term } from "../../../../runtime/terms.ts";
import { variable } from "../../../ast.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../../../syntax/operators.ts";
import { classifyAtom, inspectAtom } from "../../reporting/atoms.ts";

const ANY_ARITY = new Set("__aliases__ __block__ {} %{} <<>> fn for with super".split(" "));
const SPECIAL_FORMS = new Set(
  `%/2 &/1 ./2 ::/2 =/2 ^/1 ->/2 __CALLER__/0 __DIR__/0 __ENV__/0 __MODULE__/0 __STACKTRACE__/0 alias/1 alias/2 case/2 cond/1
  import/1 import/2 quote/1 quote/2 receive/1 require/1 require/2 try/1 unquote/1 unquote_splicing/1`.split(/\s+/),
);

function camelize(text: Binary): Binary {
  return text
    .replace(/^_+|(?<!^)_+$/g, "")
    .replace(/_+([a-z\d])/g, (_all, first: string) => first.toUpperCase())
    .replace(/_+/g, "_")
    .replace(/\/_*/g, ".")
    .replace(/(?<=^|\.)[a-z]/g, (first, index: number) =>
      index === 0 || text.includes("/") ? first.toUpperCase() : first,
    );
}

function underscore(name: Binary): Binary {
  return name
    .split(".")
    .map((segment) => segment.replace(/(?<=[^A-Z_])(?=[A-Z])|(?<=[^_])(?=[A-Z][^A-Z\d_])/g, "_"))
    .join("/")
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function isSpecialForm(name: string, arity: number): boolean {
  return ANY_ARITY.has(name) || SPECIAL_FORMS.has(`${name}/${arity}`);
}

export function isOperator(name: string, arity: number): boolean {
  if (name === "..//") return arity === 3;
  if (arity === 0) return name === ".." || name === "...";
  return arity === 1 ? UNARY_OPERATORS.has(name) : arity === 2 && (BINARY_OPERATORS.has(name) || name === ".");
}

function classify(name: Atom): string {
  const kind = classifyAtom(name);
  if (kind === "alias" || kind === "identifier") return kind;
  return kind === "other" || kind === "quoted_operator" ? "quoted" : "unquoted";
}

const moduleName = t.param("not a name", (term) =>
  term instanceof Atom ? fromText(term.name.replace(/^Elixir\./, "")) : t.binary.read(term),
);

export function naming(m: ModuleBuilder): void {
  const numbered = (count: number, context: Atom, meta?: Term): Term =>
    list(Array.from({ length: count }, (_, i) => variable(`arg${i + 1}`, context, meta)));
  m.pure("var", [t.atom, t.atom], (name, context) => variable(name.name, context));
  m.def("unique_var", [t.atom, t.atom], (p, name, context) =>
    variable(name.name, context, keyword({ counter: p.runtime.nextId() })),
  );
  m.pure("generate_arguments", [t.nonNegative, t.atom], (count, context) => numbered(count, context));
  m.def("generate_unique_arguments", [t.nonNegative, t.atom], (p, count, context) =>
    numbered(count, context, keyword({ counter: p.runtime.nextId() })),
  );
  m.pure("camelize", [t.binary], camelize);
  m.pure("underscore", [moduleName], underscore);
  m.pure("operator?", [t.atom, t.int], ({ name }, arity) => bool(isOperator(name, arity)));
  m.pure("special_form?", [t.atom, t.int], ({ name }, arity) => bool(isSpecialForm(name, arity)));
  m.pure("classify_atom", [t.atom], (name) => atom(classify(name)));
  m.pure("inspect_atom", [t.oneOf("literal", "key", "remote_call"), t.atom], (as, name) => inspectAtom(name, as));
}
