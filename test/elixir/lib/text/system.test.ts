import { expect, test } from "vitest";
import { run } from "../../../run.ts";

test("System.halt ends the run at once, with its status", () => {
  expect(run('IO.puts("before"); System.halt(3); IO.puts("after")')).toMatchObject({ stdout: "before\n", status: 3 });
});

test("each runtime has a disk and variables of its own", () => {
  const source = 'IO.inspect({File.exists?("a"), System.get_env("A")}); File.write!("a", ""); System.put_env("A", "1")';
  expect([run(source).stdout, run(source).stdout]).toEqual(["{false, nil}\n", "{false, nil}\n"]);
});

test("an open file closes when the process that opened it ends", () => {
  const source =
    'file = Task.await(Task.async(fn -> File.open!("a", [:write]) end)); Process.sleep(1); IO.inspect(Process.alive?(file))';
  expect(run(source).stdout).toBe("false\n");
});

test("random bytes follow the seed", () => {
  const bytes = (seed) => run("IO.puts(Base.encode16(:crypto.strong_rand_bytes(8)))", { seed }).stdout;
  expect(bytes(1)).toMatch(/^[\dA-F]{16}\n$/);
  expect(bytes(1)).toBe(bytes(1));
  expect(bytes(1)).not.toBe(bytes(2));
});
