/** The steps by which a program gives another node its code. Simulated nodes share all code, so none has work to do. */
import { erlangModule } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import { atom, EMPTY, ERROR, OK } from "../../runtime/terms.ts";

export const code = erlangModule("code", (m) => {
  m.pure("get_path", [], () => EMPTY);
  for (const name of ["add_paths", "add_pathsa", "add_pathsz"]) m.pure(name, [t.list], () => OK);
  m.def("load_binary", [t.atom, t.any, t.any], (p, module) =>
    p.runtime.modules.has(module) ? [atom("module"), module] : [ERROR, atom("badfile")],
  );
});
