# A read-write lock that queues fairly, driven by asynchronous requests.
defmodule RwLock do
  use GenServer
  def init(_), do: {:ok, {[], []}}
  def handle_call({:take, mode, tag}, from, {held, line}), do: {:noreply, grant(held, line ++ [{tag, mode, from}])}
  def handle_call({:drop, tag}, _, {held, line}), do: with({held, _} = s <- grant(List.keydelete(held, tag, 0), line), do: {:reply, held, s})

  defp grant(held, [{tag, mode, from} | rest] = line) do
    if held == [] or Enum.all?([mode | Keyword.values(held)], &(&1 == :read)) do
      GenServer.reply(from, tag)
      grant(held ++ [{tag, mode}], rest)
    else
      {held, line}
    end
  end

  defp grant(held, []), do: {held, []}
end

{:ok, lock} = GenServer.start_link(RwLock, nil)

requests =
  for {tag, mode} <- [a: :read, b: :read, c: :write, d: :read, e: :read], reduce: :gen_server.reqids_new() do
    ids -> :gen_server.send_request(lock, {:take, mode, tag}, mode, ids)
  end

for tag <- ~w(b a c)a, do: IO.inspect(GenServer.call(lock, {:drop, tag}))
requests |> Stream.unfold(&with({{:reply, tag}, label, ids} <- :gen_server.receive_response(&1, 100, true), do: {{tag, label}, ids}, else: (:no_request -> nil))) |> Enum.to_list() |> IO.inspect()
