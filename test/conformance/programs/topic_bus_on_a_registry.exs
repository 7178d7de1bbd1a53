# Wildcard topics over a duplicate Registry, with subscribers that leave by exiting.
defmodule Bus do
  def subscribe(pattern, tag), do: Registry.register(Bus, :topics, {String.split(pattern, "."), tag})

  def publish(topic) do
    words = String.split(topic, ".")

    Registry.dispatch(Bus, :topics, fn entries ->
      for {pid, {pattern, tag}} <- Enum.sort_by(entries, &elem(elem(&1, 1), 1)), fits?(pattern, words), do: send(pid, {tag, topic})
    end)
  end

  defp fits?(["#"], _), do: true
  defp fits?([p | ps], [w | ws]) when p in ["*", w], do: fits?(ps, ws)
  defp fits?(pattern, words), do: pattern == [] and words == []
end

{:ok, _} = Supervisor.start_link([{Registry, keys: :duplicate, name: Bus}], strategy: :one_for_one)
Bus.subscribe("mine.*.ore", :ore)
Bus.subscribe("mine.#", :all)
Bus.subscribe("town.bell", :bell)
Enum.each(~w(mine.east.ore mine.east town.bell town.bell.loud), &Bus.publish/1)
IO.inspect(Process.info(self(), :messages))
IO.inspect(Registry.count_match(Bus, :topics, {["mine" | :_], :_}))
Registry.unregister_match(Bus, :topics, {:_, :"$1"}, [{:"/=", :"$1", :bell}])
IO.inspect(Registry.values(Bus, :topics, self()))
IO.inspect(Registry.select(Bus, [{{:"$1", :_, {:_, :"$2"}}, [], [[:"$1", :"$2"]]}]))
