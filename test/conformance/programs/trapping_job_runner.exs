# Reports how each linked job ended.
Process.flag(:trap_exit, true)
jobs = [fine: fn -> :ok end, quits: fn -> exit({:shutdown, 1}) end, throws: fn -> throw(:x) end, match: fn -> [_] = Enum.take(1..2, 2) end]

for {name, job} <- jobs do
  pid = spawn_link(job)

  receive do
    {:EXIT, ^pid, {reason, trace}} when is_list(trace) -> IO.puts("#{name}: #{inspect(Exception.normalize(:error, reason, trace).__struct__)}")
    {:EXIT, ^pid, reason} -> IO.puts("#{name}: #{Exception.format_exit(reason)}")
  end
end
