# format_status hides state from :sys.get_status; trace, log, statistics and installed functions see each event.
defmodule Vault do
  use GenServer
  def init(secret), do: {:ok, secret, {:continue, :warm_up}}
  def handle_continue(:warm_up, secret), do: {:noreply, secret}
  def handle_cast({:set, secret}, _), do: {:noreply, secret}
  def handle_call(:get, _from, secret), do: {:reply, secret, secret}
  def handle_info(_, secret), do: {:noreply, secret}
  def format_status(_purpose, [_dictionary, _secret]), do: [data: [{~c"State", :hidden}]]
end

{:ok, pid} = GenServer.start_link(Vault, 1, name: :vault, debug: [:trace, :statistics, log: 3])
GenServer.cast(pid, {:set, 2})
send(pid, {:hello, "there"})
:sys.trace(pid, false)
IO.inspect(:sys.log(pid, :get))

me = self()
watcher = fn left, event, name ->
  send(me, {name, elem(event, 0)})
  if left == 1, do: :done, else: left - 1
end

:sys.install(pid, {watcher, 2})
for _ <- 1..2, do: GenServer.call(pid, :get)
{:ok, statistics} = :sys.statistics(pid, :get)
IO.inspect(Keyword.take(statistics, [:messages_in, :messages_out]))
IO.inspect(Process.info(self(), :messages))

:sys.no_debug(pid)
IO.inspect({:sys.statistics(pid, :get), :sys.log(pid, :get)})
{:status, ^pid, _, [dictionary, :running, ^me, [], [{:header, header}, _general, {:data, [{label, shown}]}]]} = :sys.get_status(pid)
IO.puts("#{header}; #{label}: #{shown}; #{inspect(dictionary[:"$initial_call"])}")
