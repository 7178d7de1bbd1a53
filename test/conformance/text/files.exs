# Pins File, its streams and open files, in a directory of their own.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

home = File.cwd!()
dir = Path.join(System.tmp_dir!(), "files_case_#{System.unique_integer([:positive])}_#{System.os_time()}")
File.mkdir_p!(dir)
File.cd!(dir)
show.(fn -> {File.write("a.txt", ["one\r\n", "twö\n", ?3]), File.write("a.txt", "!", [:append]), File.read("a.txt"), File.read("no"), File.read("."), File.read("a.txt/x"), File.write("no/x", ""), File.write("a.txt", "", [:exclusive])} end)
show.(fn -> File.read!("no") end)
show.(fn -> File.write!("no/x", "") end)
show.(fn -> {File.mkdir("d"), File.mkdir("d"), File.mkdir("x/y"), File.mkdir_p("d/e/f"), File.touch("d/e/.g"), File.cp("a.txt", "d/b.ex"), File.copy("a.txt", "c.md"), Enum.sort(File.ls!()), File.ls("a.txt")} end)
show.(fn -> {File.exists?("d"), File.dir?("d"), File.regular?("d"), File.stat!("a.txt").size, File.stat!("d").type, File.rm("d"), File.rmdir("d"), File.rm("no")} end)
show.(fn -> Enum.map(["*", "**", "**/*.{ex,md}", "d/*/*", "?.txt", "[a-b].*", "d/b.ex", "no/*"], &Path.wildcard/1) end)
show.(fn -> {Enum.sort(File.cp_r!("d", "k")), File.rename("k", "m"), File.rename("no", "x"), Enum.sort(File.rm_rf!("m")), File.rm_rf("m")} end)
show.(fn -> File.rename!("no", "x") end)
show.(fn -> File.cp!("no", "x") end)
show.(fn -> {Enum.to_list(File.stream!("a.txt")), Enum.to_list(File.stream!("a.txt", [], 4))} end)
show.(fn -> Enum.to_list(File.stream!("no")) end)
show.(fn -> File.stream!("a.txt") |> Stream.map(&String.upcase/1) |> Stream.into(File.stream!("u.txt")) |> Stream.run() |> then(&{&1, File.read!("u.txt")}) end)
show.(fn -> File.open("w.txt", [:write, :utf8], fn f -> {IO.puts(f, "é"), IO.write(f, "b\n"), IO.inspect(f, [1], [])} end) end)
show.(fn -> File.open!("w.txt", [:utf8], fn f -> {IO.read(f, 1), IO.read(f, :line), IO.gets(f, ""), IO.read(f, :eof), IO.read(f, :line)} end) end)
show.(fn -> File.open!("w.txt", fn f -> {IO.binread(f, 1), Enum.to_list(IO.binstream(f, :line))} end) end)
show.(fn -> with {:ok, f} <- File.open("w.txt", [:append]), do: {IO.binwrite(f, <<255>>), File.close(f), File.read!("w.txt"), File.open("no")} end)
show.(fn -> {:file.write_file([?e], "x"), :file.read_file("e"), :file.delete("e"), :file.read_file("e"), to_string(:file.format_error(:enoent))} end)
show.(fn -> with {:ok, f} <- :file.open("log", [:read, :write, :binary]), do: [:file.write(f, "abcdef"), :file.position(f, {:cur, -4}), :file.read(f, 2), IO.binread(f, 1), :file.pwrite(f, 8, "z"), :file.pread(f, 4, 9), :file.pread(f, 20, 1), :file.position(f, -1), :file.position(f, 3), :file.truncate(f), :file.sync(f), :file.position(f, :eof), :file.close(f), File.close(f), :file.read(f, 1), File.read("log")] end)
show.(fn -> File.open!("log", &{:file.write(&1, "x")}) end)
show.(fn -> {File.open!("l1.txt", [:write], &IO.write(&1, "é\n")), File.read!("l1.txt"), File.open!("l1.txt", &IO.read(&1, :line)), File.open!("u.txt", &Enum.to_list(IO.stream(&1, :line)))} end)
show.(fn -> {File.open!("u.txt", &IO.read(&1, :eof)), File.open!("u.txt", &IO.binread(&1, :eof)), File.open!("u.txt", &IO.read(&1, 7))} end)
File.cd!(home)
File.rm_rf!(dir)
