# :erlang's named list operators and record tests, and asking a dead process for any item.
IO.inspect({:erlang.append([1], [2]), :erlang.subtract([1, 2, 1], [1])})
IO.inspect(for term <- [{:ore, 1}, {:ore}, {}, :ore], do: {:erlang.is_record(term, :ore), :erlang.is_record(term, :ore, 2)})

{pid, ref} = spawn_monitor(fn -> :ok end)
receive do: ({:DOWN, ^ref, _, _, _} -> IO.inspect(Process.info(pid, [:backtrace, :status])))
