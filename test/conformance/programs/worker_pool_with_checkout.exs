# A pool that monitors its borrowers, and takes a worker back when one dies.
defmodule Pool do
  use GenServer
  def init(names), do: {:ok, {names, %{}, :queue.new()}}

  def handle_call(:out, from, {[], lent, line}), do: {:noreply, {[], lent, :queue.in(from, line)}}
  def handle_call(:out, from, {[w | idle], lent, line}), do: {:noreply, {idle, lend(w, from, lent), line}}
  def handle_call(:status, _, {idle, lent, line} = s), do: {:reply, {idle, Enum.sort(Map.values(lent)), :queue.len(line)}, s}

  def handle_info({:DOWN, ref, :process, _, _}, {idle, lent, line}) do
    {w, lent} = Map.pop!(lent, ref)

    case :queue.out(line) do
      {{:value, from}, line} -> {:noreply, {idle, lend(w, from, lent), line}}
      {:empty, _} -> {:noreply, {[w | idle], lent, line}}
    end
  end

  defp lend(w, {pid, _} = from, lent), do: Map.put(lent, Process.monitor(pid), tap(w, &GenServer.reply(from, &1)))
end

{:ok, pool} = GenServer.start_link(Pool, [:pick, :shovel])
me = self()
borrow = fn -> spawn(fn -> send(me, {self(), GenServer.call(pool, :out)}) && Process.sleep(:infinity) end) end
got = fn pid -> receive do: ({^pid, tool} -> IO.inspect(tool)) end
first = tap(borrow.(), got)
tap(borrow.(), got)
request = :gen_server.send_request(pool, :out)
IO.inspect(GenServer.call(pool, :status))
Process.exit(first, :kill)
IO.inspect(:gen_server.receive_response(request, 1000))
IO.inspect(GenServer.call(pool, :status))
