/** `setup` and `setup_all`, in a test module and in an `ExUnit.CaseTemplate`. */
import { elixirModule, type ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import { alias, atom, EMPTY, keywordGet, list, NIL, OK, toArray, type Term } from "../../../../../runtime/terms.ts";
import { local, variable } from "../../../../ast.ts";
import { defmacro, quoted } from "../../../../macro.ts";
import { bodyOf } from "./case.ts";
import { addCallback, callModule } from "./registry.ts";

const KINDS = ["setup", "setup_all"] as const;
const kind = t.oneOf(...KINDS);
const IGNORED = variable("_", alias("ExUnit.Callbacks"));
/** A template's callbacks, as `{kind, name}`. */
const TEMPLATE_CALLBACKS = atom("ex_unit_template_callbacks");

/** A callback is given as a block or by name. */
function setupMacros(
  m: ModuleBuilder,
  withBlock: (kind: Term, context: Term, body: Term) => Term,
  byName: (kind: Term, names: Term) => Term,
): void {
  for (const name of KINDS) {
    defmacro(m, name, [t.any], (_env, given) =>
      keywordGet(given, "do") === undefined ? byName(atom(name), given) : withBlock(atom(name), IGNORED, bodyOf(given)),
    );
    defmacro(m, name, [t.any, t.any], (_env, context, sections) => withBlock(atom(name), context, bodyOf(sections)));
  }
}

export function setupCallbacks(m: ModuleBuilder): void {
  setupMacros(
    m,
    (which, context, body) => quoted`
      name = ExUnit.Callbacks.__setup__(__MODULE__, ${which})
      defp unquote(name)(${context}), do: ${body}
    `,
    (which, names) => quoted`ExUnit.Callbacks.__setup__(__MODULE__, ${which}, ${names})`,
  );
  m.def("__setup__", [t.atom, kind], (p, module, which) => addCallback(p, module, which));
  m.def("__setup__", [t.atom, kind, t.any], (p, module, which, targets) => {
    for (const target of toArray(targets) ?? [targets]) addCallback(p, module, which, target);
    return OK;
  });
}

/** A template's callbacks become its public functions, which each module that uses it names as its own. */
export const caseTemplateModule = elixirModule("ExUnit.CaseTemplate", (m) => {
  defmacro(
    m,
    "__using__",
    [t.any],
    () => quoted`
      Module.put_attribute(__MODULE__, :before_compile, ExUnit.CaseTemplate)
      import ExUnit.Callbacks, except: [setup: 1, setup: 2, setup_all: 1, setup_all: 2]
      import ExUnit.Assertions
      import ExUnit.CaseTemplate, only: [using: 1, using: 2, setup: 1, setup: 2, setup_all: 1, setup_all: 2]
      defmacro __using__(options), do: ExUnit.CaseTemplate.__proxy__(__MODULE__, options)
      defoverridable __using__: 1
    `,
  );
  defmacro(
    m,
    "using",
    [t.optional(t.any, IGNORED), t.any],
    (_env, pattern, sections) => quoted`
      defmacro __using__(${pattern} = options) do
        {:__block__, [], [ExUnit.CaseTemplate.__proxy__(__MODULE__, options), ${bodyOf(sections)}]}
      end
    `,
  );
  setupMacros(
    m,
    (which, context, body) => quoted`
      name = ExUnit.CaseTemplate.__setup__(__MODULE__, ${which})
      def unquote(name)(${context}), do: ${body}
    `,
    (which, names) => quoted`
      for target <- List.wrap(${names}) do
        name = ExUnit.CaseTemplate.__setup__(__MODULE__, ${which})
        case target do
          {module, function} -> def unquote(name)(context), do: unquote(module).unquote(function)(context)
          function -> def unquote(name)(context), do: unquote(function)(context)
        end
      end
    `,
  );
  m.blocking("__setup__", [t.atom, t.atom], function* (p, module, which) {
    const known = toArray(yield* callModule(p, "get_attribute", module, TEMPLATE_CALLBACKS)) ?? [];
    const name = atom(`__ex_unit_${which.name}_${known.length}`);
    yield* callModule(p, "put_attribute", module, TEMPLATE_CALLBACKS, list([...known, [which, name]]));
    return name;
  });
  defmacro(m, "__before_compile__", [t.any], () => {
    const callbacks = local("@", [variable(TEMPLATE_CALLBACKS.name, NIL)]);
    return quoted`
      Module.put_attribute(__MODULE__, ${TEMPLATE_CALLBACKS}, Module.get_attribute(__MODULE__, ${TEMPLATE_CALLBACKS}, ${EMPTY}))
      def __ex_unit_callbacks__, do: ${callbacks}
    `;
  });
  m.pure(
    "__proxy__",
    [t.atom, t.any],
    (template, options) => quoted`
      require ExUnit.Case
      ExUnit.Case.__using__(${options})
      for {kind, name} <- ${template}.__ex_unit_callbacks__() do
        ExUnit.Callbacks.__setup__(__MODULE__, kind, {${template}, name})
      end
    `,
  );
});
