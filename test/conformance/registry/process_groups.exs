# :pg on one node: repeated joins, leaving, death, monitors and a scope that is not running.
IO.inspect(:pg.get_members(:team))
{:ok, _} = :pg.start_link()
[ann, bob] = for _ <- 1..2, do: spawn(fn -> receive do: (:stop -> :ok) end)
names = fn pids -> Enum.map(pids, &Map.fetch!(%{ann => :ann, bob => :bob}, &1)) end
{ref, []} = :pg.monitor(:team)
news = fn -> receive do: ({^ref, verb, :team, pids} -> {verb, names.(pids)}) end

IO.inspect({:pg.join(:team, ann), :pg.join(:team, [bob, ann]), :pg.join(:other, bob)})
IO.inspect({names.(:pg.get_members(:team)), Enum.sort(:pg.which_groups()), news.(), news.()})
IO.inspect({:pg.leave(:team, ann), :pg.leave(:other, ann), news.(), names.(:pg.get_local_members(:team))})
send(bob, :stop)
IO.inspect(news.())
IO.inspect({:pg.demonitor(ref), :pg.demonitor(ref), :pg.which_groups()})

try do
  :pg.join(:absent, :team, ann)
catch
  :exit, {reason, {module, name, _}} -> IO.inspect({reason, module, name})
end
