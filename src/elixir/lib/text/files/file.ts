/** `File`, on the runtime's in-memory disk. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { call0 } from "../../../../runtime/stack.ts";
import {
  atom,
  bool,
  EMPTY,
  ERROR,
  keywordGet,
  list,
  NIL,
  OK,
  type Binary,
  type List,
  type Term,
} from "../../../../runtime/terms.ts";
import { exception, StructType } from "../../../struct.ts";
import { erlDateTime, UNIX_EPOCH } from "../calendar/gregorian.ts";
import { erlPair, gregorianSeconds } from "../calendar/structs.ts";
import { iodataToBinary } from "../chars.ts";
import { disk as diskOf, DiskFault, type Disk } from "./disk.ts";
import { OpenFile, opening, optionalModes, type Modes } from "./open_file.ts";
import { attempt, orRaise, tagged } from "./outcome.ts";
import { pathParam } from "./path.ts";
import { join } from "./paths.ts";

const STAT_FIELDS = "size type access atime mtime ctime mode links major_device minor_device inode uid gid".split(" ");
const STAT = new StructType("File.Stat", Object.fromEntries(STAT_FIELDS.map((field) => [field, NIL])));

/** Declares `name` and `name!` for an operation on one path. `action` completes "could not ...". */
function operation<const P extends t.Params>(
  m: ModuleBuilder,
  name: string,
  action: Binary,
  params: P,
  body: (disk: Disk, path: Binary, ...values: t.Values<P>) => Term | void,
): void {
  const all: t.Params = [pathParam, ...params];
  const bound =
    ([path, ...values]: unknown[]) =>
    (disk: Disk): Term | void =>
      body(disk, path as Binary, ...(values as t.Values<P>));
  m.def(name, all, (p, ...args) => tagged(attempt(p, bound(args))));
  m.def(`${name}!`, all, (p, ...args) => orRaise(p, action, args[0] as Binary, bound(args)) ?? OK);
}

/** The same for an operation from one path to another. */
function transfer(
  m: ModuleBuilder,
  name: string,
  action: Binary,
  body: (disk: Disk, from: Binary, to: Binary) => Term | void,
): void {
  m.def(name, [pathParam, pathParam], (p, from, to) => {
    const result = attempt(p, (disk) => body(disk, from, to));
    return name === "cp_r" && result instanceof DiskFault ? [ERROR, atom(result.reason), from] : tagged(result);
  });
  m.def(`${name}!`, [pathParam, pathParam], (p, source, destination) => {
    const result = attempt(p, (disk) => body(disk, source, destination));
    if (!(result instanceof DiskFault)) return result ?? OK;
    const fields = { reason: atom(result.reason), source, destination, on: "", action };
    throw exception(name === "rename" ? "File.RenameError" : "File.CopyError", fields);
  });
}

function write(disk: Disk, path: Binary, content: Term, modes: Modes): void {
  const bytes = iodataToBinary(content);
  if (bytes === undefined) throw new DiskFault("badarg");
  new OpenFile(disk, path, new Set([...modes, "write"])).output = bytes;
}

function copy(disk: Disk, from: Binary, to: Binary): number {
  const { content } = disk.file(from);
  write(disk, to, content, new Set());
  return content.length;
}

/** The path and everything below it, parents first. */
function tree(disk: Disk, path: Binary): Binary[] {
  const entry = disk.entry(path);
  const names = entry.type === "directory" ? [...entry.entries.keys()].sort() : [];
  return [path, ...names.flatMap((name) => tree(disk, join(path, name)))];
}

function copyTree(disk: Disk, from: Binary, to: Binary): Term {
  const copies = tree(disk, from).map((path) => {
    const target = path === from ? to : join(to, path.slice(from.length));
    if (disk.entry(path).type === "regular") copy(disk, path, target);
    else if (disk.find(target)?.type !== "directory") disk.makeDirectory(target);
    return target;
  });
  return list(copies.reverse());
}

function rename(disk: Disk, from: Binary, to: Binary): void {
  const [entry, replaced] = [disk.entry(from), disk.find(to)];
  if (replaced === entry) return;
  if (disk.absolute(to).startsWith(disk.absolute(from).replace(/\/?$/, "/"))) throw new DiskFault("einval");
  if (replaced !== undefined && replaced.type !== entry.type)
    throw new DiskFault(entry.type === "regular" ? "eisdir" : "enotdir");
  if (replaced?.type === "directory" && replaced.entries.size > 0) throw new DiskFault("eexist");
  disk.place(to, entry);
  disk.remove(from);
}

function stat(disk: Disk, path: Binary, options: List): Term {
  const entry = disk.entry(path);
  const time =
    keywordGet(options, "time") === atom("posix") ? entry.modified : erlDateTime(UNIX_EPOCH + entry.modified);
  const [size, mode] = entry.type === "regular" ? [entry.content.length, 0o100644] : [4096, 0o40755];
  const unowned = { links: 1, major_device: 0, minor_device: 0, inode: 0, uid: 0, gid: 0 };
  return STAT.make({
    size,
    mode,
    type: atom(entry.type),
    access: atom("read_write"),
    atime: time,
    mtime: time,
    ctime: time,
    ...unowned,
  });
}

function touch(disk: Disk, path: Binary, time: Term): void {
  const pair = erlPair.read(time);
  const seconds = pair ? gregorianSeconds({ ymd: pair[0], hms: pair[1] }) - UNIX_EPOCH : t.int.read(time);
  (disk.find(path) ?? disk.ensureFile(path)).modified = seconds ?? disk.now();
}

function changeDirectory(disk: Disk, path: Binary): void {
  disk.directory(path);
  disk.cwd = disk.absolute(path);
}

const CHANGE_DIRECTORY = "set current working directory to";

function directories(m: ModuleBuilder): void {
  const names = (disk: Disk, path: Binary): Term => list([...disk.directory(path).entries.keys()].sort());
  operation(m, "ls", "list directory", [], names);
  m.def("ls", [], (p) => tagged(attempt(p, (disk) => names(disk, "."))));
  m.def("ls!", [], (p) => orRaise(p, "list directory", ".", (disk) => names(disk, ".")));
  operation(m, "mkdir", "make directory", [], (disk, path) => disk.makeDirectory(path));
  operation(m, "mkdir_p", "make directory (with -p)", [], (disk, path) => disk.makeDirectories(path));
  operation(m, "rmdir", "remove directory", [], (disk, path) => {
    if (disk.directory(path).entries.size > 0) throw new DiskFault("eexist");
    disk.remove(path);
  });
  operation(m, "rm_rf", "remove files and directories recursively from", [], (disk, path) => {
    if (disk.find(path) === undefined) return EMPTY;
    const removed = tree(disk, path);
    disk.remove(path);
    return list(removed);
  });
  operation(m, "cd", CHANGE_DIRECTORY, [], changeDirectory);
  m.def("cwd", [], (p) => [OK, p.runtime.state(diskOf).cwd]);
  m.def("cwd!", [], (p) => p.runtime.state(diskOf).cwd);
  m.blocking("cd!", [pathParam, t.fun(0)], function* (p, path, fun) {
    const { cwd } = p.runtime.state(diskOf);
    orRaise(p, CHANGE_DIRECTORY, path, (disk) => changeDirectory(disk, path));
    try {
      return call0(p, fun) ?? (yield);
    } finally {
      p.runtime.state(diskOf).cwd = cwd;
    }
  });
}

export const fileModules: readonly LibraryModule[] = [
  elixirModule("File.Stat", STAT.define),
  elixirModule("File", directories, opening, (m) => {
    operation(m, "read", "read file", [], (disk, path) => disk.file(path).content);
    operation(m, "write", "write to file", [t.any, optionalModes], write);
    operation(m, "touch", "touch", [t.optional(t.any, NIL)], touch);
    for (const name of ["stat", "lstat"]) operation(m, name, "read file stats", [t.options], stat);
    operation(m, "rm", "remove file", [], (disk, path) => {
      if (disk.entry(path).type === "directory") throw new DiskFault("eperm");
      disk.remove(path);
    });
    transfer(m, "rename", "rename", rename);
    transfer(m, "copy", "copy", copy);
    transfer(m, "cp", "copy", (disk, from, to) => void copy(disk, from, to));
    transfer(m, "cp_r", "copy recursively", copyTree);
    for (const [name, type] of Object.entries({ "exists?": undefined, "dir?": "directory", "regular?": "regular" })) {
      m.def(name, [pathParam, t.options], (p, path) => {
        const entry = p.runtime.state(diskOf).find(path);
        return bool(entry !== undefined && entry.type === (type ?? entry.type));
      });
    }
  }),
];
