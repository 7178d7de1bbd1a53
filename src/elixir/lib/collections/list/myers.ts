/** Myers' shortest edit script between two lists. */
import type { Process } from "../../../../runtime/process.ts";
import { call2, type Blocking } from "../../../../runtime/stack.ts";
import { atoms, equals, list, NIL, type Atom, type Term } from "../../../../runtime/terms.ts";

const a = atoms("eq", "ins", "del", "diff");

/** The furthest way along one diagonal, as its last edit and the way before that. */
interface Path {
  /** How much of each list it has used up. */
  readonly left: number;
  readonly right: number;
  readonly edit?: { readonly kind: Atom; readonly item: Term; readonly before: Path };
}

export function* myersDifference(p: Process, left: readonly Term[], right: readonly Term[], diffFun?: Term): Blocking {
  const step = (before: Path, kind: Atom, item: Term | undefined): Path => {
    const [across, down] = [kind === a.ins ? 0 : 1, kind === a.del ? 0 : 1];
    const moved = { left: before.left + across, right: before.right + down };
    return item === undefined ? { ...moved, edit: before.edit } : { ...moved, edit: { kind, item, before } };
  };

  function* slide(path: Path): Blocking<Path> {
    while (path.left < left.length && path.right < right.length) {
      const [from, to] = [left[path.left]!, right[path.right]!];
      if (equals(from, to)) {
        path = step(path, a.eq, from);
        continue;
      }
      const inner = diffFun === undefined ? NIL : (call2(p, diffFun, from, to) ?? (yield));
      if (inner === NIL) break;
      path = step(path, a.diff, inner);
    }
    return path;
  }

  for (let paths: Path[] = [], distance = 0; ; distance++) {
    const next: Path[] = [];
    for (let i = 0; i <= distance; i++) {
      const [below, above] = [paths[i - 1], paths[i]];
      let path: Path = { left: 0, right: 0 };
      if (above !== undefined && (below === undefined || below.left < above.left))
        path = step(above, a.ins, right[above.right]);
      else if (below !== undefined) path = step(below, a.del, left[below.left]);
      path = yield* slide(path);
      if (path.left >= left.length && path.right >= right.length) return script(path);
      next.push(path);
      if (--p.fuel < 0) yield;
    }
    paths = next;
  }
}

/** Neighbouring edits of one kind. Like the runs themselves, the items come last first. */
interface Run {
  readonly kind: Atom;
  readonly items: Term[];
}

function script(path: Path): Term {
  const runs: Run[] = [];
  for (let edit = path.edit; edit !== undefined; edit = edit.before.edit) {
    if (runs.at(-1)?.kind !== edit.kind) insertEarly(runs);
    const run = runs.at(-1);
    if (run?.kind === edit.kind && edit.kind !== a.diff) run.items.push(edit.item);
    else runs.push({ kind: edit.kind, items: [edit.item] });
  }
  return list(runs.reverse().map(({ kind, items }) => [kind, kind === a.diff ? items[0]! : list(items.reverse())]));
}

/** To keep some items, insert the same again and keep more is shorter told as one insertion and one kept run. */
function insertEarly(runs: Run[]): void {
  const [later, inserted, kept] = runs.slice(-3);
  if (later?.kind !== a.eq || inserted?.kind !== a.ins || kept?.kind !== a.eq || !equals(kept.items, inserted.items))
    return;
  runs.pop();
  for (const item of kept.items) later.items.push(item);
}
