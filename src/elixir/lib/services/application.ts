/** `Application`. */
import { applicationsOn } from "../../../otp/application/controller.ts";
import { applicationNames, commonFunctions, deleteEnv, putEnv } from "../../../otp/application/module.ts";
import { runningApplications, specKey, startAll, TEMPORARY } from "../../../otp/application/module.ts";
import { KEYS } from "../../../otp/application/resource.ts";
import { declareCallbacks } from "../../../otp/behaviour.ts";
import { notAvailable, type Raised } from "../../../runtime/errors.ts";
import { elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { apply, type Blocking } from "../../../runtime/stack.ts";
import {
  alias,
  type Atom,
  atom,
  ERROR,
  isList,
  isTagged,
  keywordGet,
  list,
  NIL,
  OK,
  toArray,
} from "../../../runtime/terms.ts";
import type { Term } from "../../../runtime/terms.ts";
import { defmacro, quoted } from "../../macro.ts";
import { argumentError, runtimeError } from "../../struct.ts";
import { formatError } from "./reports.ts";
import { show } from "../reporting/inspect.ts";

const setting = (p: Process, name: Atom, key: Term): Term | undefined => applicationsOn(p.node).env(name).get(key);

function unset(p: Process, name: Atom, key: Term): Raised {
  const applications = applicationsOn(p.node);
  const known = applications.loaded.has(name) || applications.env(name).size > 0;
  const why = known ? `configuration at ${show(key)} was not set` : "the application was not loaded nor configured";
  return argumentError(
    `could not fetch application environment ${show(key)} for application ${show(name)} because ${why}`,
  );
}

/** A key, or a path of keys into a setting. */
function* settingAt(p: Process, name: Atom, path: Term): Blocking<Term | undefined> {
  const [key, ...rest] = toArray(path) ?? [path];
  let value = key === undefined ? undefined : setting(p, name, key);
  for (const step of rest) {
    if (value === undefined) break;
    const fetched: Term = apply(p, alias("Access"), atom("fetch"), [value, step]) ?? (yield);
    value = isTagged(fetched, OK, 2) ? fetched[1] : undefined;
  }
  return value;
}

function environment(m: ModuleBuilder): void {
  m.def(
    "get_env",
    [t.atom, t.any, t.optional(t.any, NIL)],
    (p, name, key, fallback) => setting(p, name, key) ?? fallback,
  );
  m.def("fetch_env", [t.atom, t.any], (p, name, key) => {
    const value = setting(p, name, key);
    return value === undefined ? ERROR : [OK, value];
  });
  m.def("fetch_env!", [t.atom, t.any], (p, name, key) => {
    const value = setting(p, name, key);
    if (value === undefined) throw unset(p, name, key);
    return value;
  });
  m.def("put_env", [t.atom, t.any, t.any, t.options], putEnv);
  m.def("delete_env", [t.atom, t.any, t.options], deleteEnv);
}

function compileTimeEnvironment(m: ModuleBuilder): void {
  const insideFunction = (name: string): Raised =>
    runtimeError(`Application.${name} cannot be called inside functions, only in the module body`);
  defmacro(m, "compile_env", [t.any, t.any, t.optional(t.any, NIL)], (env, name, path, fallback) => {
    if (env.function !== undefined) throw insideFunction("compile_env/3");
    return quoted`Application.compile_env(nil, ${name}, ${path}, ${fallback})`;
  });
  defmacro(m, "compile_env!", [t.any, t.any], (env, name, path) => {
    if (env.function !== undefined) throw insideFunction("compile_env!/2");
    return quoted`Application.compile_env!(nil, ${name}, ${path})`;
  });
  m.blocking("compile_env", [t.any, t.atom, t.any, t.any], function* (p, _env, name, path, fallback) {
    return (yield* settingAt(p, name, path)) ?? fallback;
  });
  m.blocking("compile_env!", [t.any, t.atom, t.any], function* (p, _env, name, path) {
    const value = yield* settingAt(p, name, path);
    if (value === undefined) throw unset(p, name, path);
    return value;
  });
}

const SPEC_KEYS = KEYS.filter((key) => key !== "env");

export const application = elixirModule("Application", environment, compileTimeEnvironment, (m) => {
  commonFunctions(m, "put_all_env");
  declareCallbacks(m, ["start/2", "stop/1"], ["prep_stop/1", "start_phase/3", "config_change/3"]);
  defmacro(
    m,
    "__using__",
    [t.any],
    () => quoted`
      @behaviour Application
      def stop(_state), do: :ok
      defoverridable stop: 1
    `,
  );
  m.blocking("ensure_all_started", [applicationNames, TEMPORARY], (p, names, how) =>
    startAll(p, names, isList(how) ? (keywordGet(how, "type") ?? TEMPORARY.fallback!) : how),
  );
  m.def("ensure_loaded", [t.atom], (p, name) => applicationsOn(p.node).ensureLoaded(name));
  m.def("started_applications", [t.optional(t.timeout, 5000)], runningApplications);
  m.def("get_application", [t.atom], (p, module) => applicationsOn(p.node).ofModule(p, module) ?? NIL);
  m.def("spec", [t.atom, t.oneOf(...SPEC_KEYS)], (p, name, key) => specKey(p, name, key) ?? NIL);
  m.def("spec", [t.atom], (p, name) =>
    applicationsOn(p.node).loaded.has(name) ? list(SPEC_KEYS.map((key) => [atom(key), specKey(p, name, key)!])) : NIL,
  );
  m.blocking("format_error", [t.any], formatError);
  m.def("app_dir", [t.atom, t.optional(t.any, "")], (p, name) => {
    if (applicationsOn(p.node).loaded.has(name)) throw notAvailable("an application's directory");
    throw argumentError(`unknown application: ${show(name)}`);
  });
});
