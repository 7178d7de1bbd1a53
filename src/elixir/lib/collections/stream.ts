import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { apply } from "../../../runtime/stack.ts";
import { alias, atom, EMPTY, keyword, list, OK } from "../../../runtime/terms.ts";
import { INSPECT } from "../../protocol.ts";
import { END } from "./cursor.ts";
import { reading } from "./enumerate.ts";
import { reverseOnto } from "./list/cells.ts";
import { sources } from "./stream/sources.ts";
import { lazyStages } from "./stream/stages.ts";
import { STREAM } from "./stream/struct.ts";
import { streamZipping } from "./zipping.ts";

const ALGEBRA = alias("Inspect.Algebra");

export const streamModules: readonly LibraryModule[] = [
  elixirModule("Stream", STREAM.define, sources, lazyStages, streamZipping, (m) =>
    reading(m, "run", [], function* (_p, items) {
      while ((items.next() ?? (yield)) !== END);
      return OK;
    }),
  ),
  INSPECT.impl("Stream", (m) =>
    m.blocking("inspect", [STREAM.param, t.any], function* (p, stream, options) {
      const fields = keyword({
        enum: STREAM.get(stream, "enum"),
        funs: reverseOnto(STREAM.get(stream, "funs"), EMPTY),
      });
      const inner = apply(p, ALGEBRA, atom("to_doc"), [fields, options]) ?? (yield);
      return apply(p, ALGEBRA, atom("concat"), [list(["#Stream<", inner, ">"])]) ?? (yield);
    }),
  ),
];
