# async_stream takes input only as needed, can be suspended, and leaves no task, link or message however it ends.
me = self()

input = fn ->
  Stream.resource(fn -> 1 end, fn n -> {[n], n + 1} end, fn _ -> IO.puts("  input closed") end)
end

work = fn
  n when n <= 2 -> n * 10
  _ -> Process.sleep(:infinity)
end

before = {length(Process.list()), Process.info(me, :links)}

tidy = fn label ->
  Process.sleep(30)
  IO.inspect({{length(Process.list()), Process.info(me, :links)} == before, Process.info(me, :messages)}, label: label)
end

IO.inspect(input.() |> Task.async_stream(work, max_concurrency: 4) |> Enum.take(2))
tidy.("halted")

IO.inspect(input.() |> Task.async_stream(work, max_concurrency: 3) |> Stream.zip([:a]) |> Enum.take(1))
tidy.("zipped")

try do
  input.() |> Task.async_stream(work, max_concurrency: 3) |> Enum.each(fn _ -> throw(:enough) end)
catch
  :enough -> tidy.("consumer threw")
end

try do
  [3, :bad] |> Stream.map(&(&1 + 0)) |> Task.async_stream(work, max_concurrency: 3) |> Stream.run()
rescue
  ArithmeticError -> tidy.("input raised")
end

IO.inspect(Task.async_stream([1, 2], Kernel, :-, [10]) |> Enum.to_list(), label: "with a module")
IO.inspect(Task.async_stream([], work) |> Enum.to_list(), label: "empty")
