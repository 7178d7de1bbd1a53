# Retrying with backoff, wrapping errors, and the messages of everyday mistakes.
defmodule Http.Error do
  defexception [:status, :message]

  @impl Exception
  def exception(status) when is_integer(status), do: %__MODULE__{status: status, message: "server said #{status}"}
end

defmodule Retry do
  def run(fun, opts \\ []) do
    Stream.iterate(1, &(&1 * 2))
    |> Stream.take(Keyword.get(opts, :times, 3))
    |> Enum.reduce_while(nil, fn delay, _ ->
      try do
        {:halt, {:ok, fun.()}}
      rescue
        e in Http.Error ->
          if e.status < 500, do: reraise(e, __STACKTRACE__)
          :timer.sleep(delay)
          {:cont, {:error, e}}
      catch
        :exit, {reason, {GenServer, :call, _}} -> {:halt, {:error, reason}}
      end
    end)
  end
end

{:ok, replies} = Agent.start_link(fn -> [503, 502, 200, 500, 500, 404] end)
request = fn -> with(status when status != 200 <- Agent.get_and_update(replies, &List.pop_at(&1, 0)), do: raise(Http.Error, status)) end

IO.inspect(Retry.run(request))
IO.inspect(Retry.run(request, times: 2))
IO.inspect(Retry.run(fn -> GenServer.call(:nobody, :hi) end))

opaque = &Function.identity/1

[
  fn -> Retry.run(request) end,
  fn -> {:ok, _} = opaque.({:error, :enoent}) end,
  fn -> opaque.(%{name: "x"}).age end,
  fn -> String.to_integer(opaque.("1.5")) end,
  fn -> hd(opaque.([])) end,
  fn -> opaque.(nil) + 1 end,
  fn -> opaque.(1) and true end,
  fn -> String.upcase(opaque.(:a)) end,
  fn -> Enum.fetch!(opaque.(1..2), 2) end,
  fn -> apply(opaque.(Retry), :walk, []) end,
  fn -> cond do: (opaque.(nil) -> 1) end,
  fn -> Date.new!(2023, 2, opaque.(29)) end,
  fn -> File.read!(opaque.("/no/such/file")) end,
  fn -> :erlang.error(opaque.({:custom, 1})) end
]
|> Enum.each(fn fun ->
  try do
    fun.()
  rescue
    e -> IO.puts("#{inspect(e.__struct__)}: #{e |> Exception.message() |> String.replace(~r/\s+/, " ") |> String.trim()}")
  end
end)
