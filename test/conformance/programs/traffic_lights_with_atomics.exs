# An event-driven simulation on :gb_trees, counting with :atomics and reading settings from the application.
defmodule Junction do
  @lanes [:north, :east]

  def run(until) do
    waiting = :atomics.new(length(@lanes), signed: false)
    agenda = :gb_trees.from_orddict([{{0, :arrive, 1}, nil}, {{0, :arrive, 2}, nil}, {{5, :green, 1}, nil}])

    agenda
    |> Stream.unfold(fn agenda ->
      {event, _, rest} = :gb_trees.take_smallest(agenda)
      {event, :gb_trees.enter(following(event), nil, rest)}
    end)
    |> Stream.take_while(&(elem(&1, 0) <= until))
    |> Enum.flat_map(fn
      {_, :arrive, lane} -> :atomics.add(waiting, lane, 1) && []
      {time, :green, lane} -> [%{at: Time.from_seconds_after_midnight(time * 60), lane: Enum.at(@lanes, lane - 1), passed: :atomics.exchange(waiting, lane, 0)}]
    end)
  end

  defp following({time, :arrive, lane}), do: {time + elem(:persistent_term.get({__MODULE__, :gaps}), lane - 1), :arrive, lane}
  defp following({time, :green, lane}), do: {time + Application.fetch_env!(:junction, :phase), :green, 3 - lane}
end

:persistent_term.put({Junction, :gaps}, {2, 7})
Application.put_env(:junction, :phase, 25)
report = Junction.run(120)
IO.inspect(report)
IO.inspect(get_in(report, [Access.filter(&(&1.lane == :north)), :passed]), charlists: :as_lists)
IO.puts(Enum.map_join(report, ", ", &Calendar.strftime(&1.at, "%-I:%M %P")))
