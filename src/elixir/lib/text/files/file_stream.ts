/** `File.Stream`: a file as something to enumerate and to collect into. */
import { badarg } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { blockingFun, elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atoms, bool, EMPTY, isList, isTagged, list, NIL, OK, toArray, TRUE } from "../../../../runtime/terms.ts";
import type { Binary, Term, TermMap } from "../../../../runtime/terms.ts";
import { COLLECTABLE } from "../../../protocol.ts";
import { StructType } from "../../../struct.ts";
import { enumerableImpl } from "../../collections/enumerable.ts";
import { iodataToBinary, stringify } from "../chars.ts";
import { codepointEnd, cut } from "../string/graphemes.ts";
import { modesParam, OpenFile, type Modes } from "./open_file.ts";
import { orRaise } from "./outcome.ts";
import { pathParam } from "./path.ts";

const a = atoms("line", "cont", "halt", "raw", "read_ahead", "binary");

const STREAM = new StructType("File.Stream", { path: NIL, modes: EMPTY, line_or_bytes: a.line, raw: TRUE, node: NIL });

interface Source {
  readonly path: Binary;
  readonly modes: Modes;
  readonly unit: Term;
  readonly struct: TermMap;
}

const source = t.param("not a file stream", (struct): Source | undefined => {
  if (!STREAM.is(struct)) return undefined;
  const [path, modes] = [pathParam.read(STREAM.get(struct, "path")), modesParam.read(STREAM.get(struct, "modes"))];
  return path === undefined ? undefined : modes && { path, modes, unit: STREAM.get(struct, "line_or_bytes"), struct };
});

/** The modes came before the unit until Elixir 1.16, and both orders are in use. */
function build(p: Process, path: Binary, first: Term, second?: Term): Term {
  const [unit = a.line, given = EMPTY] = isList(first) ? [second, first] : [first, second];
  const modes = modesParam.read(given);
  if (modes === undefined || (unit !== a.line && t.positive.read(unit) === undefined)) throw badarg();
  const raw = !modes.has("utf8");
  const all = list([...(raw ? [a.raw, a.read_ahead] : []), ...toArray(given)!, a.binary]);
  return STREAM.make({ path, modes: all, line_or_bytes: unit, raw: bool(raw), node: p.node.name });
}

function pieces(p: Process, { path, modes, unit }: Source): Binary[] {
  const { content } = orRaise(p, "stream", path, (disk) => disk.file(path));
  const text = modes.has("trim_bom") ? content.replace(/^\xef\xbb\xbf/, "") : content;
  if (typeof unit !== "number") return text.replaceAll("\r\n", "\n").match(/[^\n]*\n|[^\n]+/g) ?? [];
  return cut(text, (_, start) => {
    if (!modes.has("utf8")) return start + unit;
    for (let count = 0; count < unit && start < text.length; count++) start = codepointEnd(text, start);
    return start;
  });
}

function collector(p: Process, { path, modes, struct }: Source): Term {
  const writing = new Set([...modes, "write"].filter((mode) => mode !== "read"));
  const file = orRaise(p, "stream", path, (disk) => new OpenFile(disk, path, writing));
  return blockingFun(
    2,
    function* (writer, _acc, command) {
      if (!isTagged(command, a.cont, 2)) return command === a.halt ? OK : struct;
      const bytes = modes.has("utf8") ? yield* stringify(writer, command[1]) : iodataToBinary(command[1]);
      if (bytes === undefined) throw badarg();
      file.output = bytes;
      return OK;
    },
    [struct],
  );
}

export const fileStreamModules: readonly LibraryModule[] = [
  elixirModule("File.Stream", STREAM.define),
  elixirModule("File", (m) => {
    m.def("stream!", [pathParam, t.optional(t.any, a.line)], build);
    m.def("stream!", [pathParam, t.any, t.any], build);
  }),
  enumerableImpl("File.Stream", source, function* ({ p }, stream) {
    for (const piece of pieces(p, stream)) yield piece;
  }),
  COLLECTABLE.impl("File.Stream", (m) => m.def("into", [source], (p, stream) => [OK, collector(p, stream)])),
];
