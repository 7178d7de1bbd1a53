# A retry helper that treats raises, throws and exits differently and keeps the first stack trace.
defmodule Transient do
  defexception message: "try again", retry_in: 1
end

defmodule Retry do
  def run(fun, attempts \\ 3, log \\ []) do
    {:ok, fun.(length(log)), Enum.reverse(log)}
  rescue
    e in Transient ->
      if attempts == 1, do: reraise(RuntimeError, [message: "gave up: " <> e.message], __STACKTRACE__)
      Process.sleep(e.retry_in)
      run(fun, attempts - 1, [e | log])
  catch
    :throw, {:abort, why} -> {:aborted, why}
    :exit, {:timeout, _} = reason -> {:timeout, reason |> Exception.format_exit() |> String.split("\n") |> List.last()}
    :error, %{__exception__: true} = e -> {:failed, e}
    :error, reason -> {:failed, reason, Exception.normalize(:error, reason, __STACKTRACE__)}
  after
    IO.write(".")
  end
end

defmodule Jobs do
  def flaky(n), do: if(n < 2, do: raise(Transient, retry_in: n + 1), else: :done)
  def hopeless(_), do: raise(Transient, "still down")
  def abort(_), do: throw({:abort, "user"})
  def slow(_), do: Task.await(Task.async(fn -> Process.sleep(1000) end), 5)
  def divide(n), do: 1 / n
  def match(n), do: {:ok, _} = Map.fetch(%{}, n)
  def date(_), do: Date.from_iso8601!("2026-02-30")
  def pick(n), do: Enum.fetch!([], n)
end

for job <- ~w(flaky hopeless abort slow divide match date pick)a do
  try do
    IO.inspect(Retry.run(&apply(Jobs, job, [&1])), label: job)
  rescue
    e ->
      [{module, name, arity, location} | _] = __STACKTRACE__
      IO.puts("#{e.message} at #{Exception.format_mfa(module, name, arity)}, line #{location[:line]}")
  end
end
