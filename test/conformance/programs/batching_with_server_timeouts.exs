# A server that flushes when full or idle, holding its callers until then.
defmodule Batcher do
  use GenServer
  def init(size), do: {:ok, {size, []}}

  def handle_call(item, from, {size, held}) when length(held) + 1 == size, do: {:noreply, {size, [{from, item} | held]}, {:continue, :full}}
  def handle_call(item, from, {size, held}), do: {:noreply, {size, [{from, item} | held]}, 300}
  def handle_continue(why, s), do: {:noreply, flush(why, s)}
  def handle_info(:timeout, s), do: {:noreply, flush(:idle, s)}
  def terminate(why, s), do: flush(why, s)

  defp flush(why, {size, held}) do
    {froms, items} = held |> Enum.reverse() |> Enum.unzip()
    Enum.each(froms, &GenServer.reply(&1, {why, items}))
    {size, []}
  end
end

{:ok, pid} = GenServer.start(Batcher, 3)
ask = fn items -> Enum.map(items, &:gen_server.send_request(pid, &1)) end
answers = fn requests -> requests |> Enum.map(&:gen_server.wait_response(&1, :infinity)) |> Enum.dedup() |> IO.inspect() end
answers.(ask.(~w(a b c d)a))
held = ask.([:e, :f])
GenServer.stop(pid, {:shutdown, :closing})
answers.(held)
[{:error, {why, server}}] = ask.([:late]) |> Enum.map(&:gen_server.wait_response(&1, 100))
IO.inspect({why, server == pid})
