# A discrete-event simulation with its agenda in an :orddict and a seeded generator.
defmodule Lift do
  def run do
    state = :rand.seed_s(:exsss, {1, 2, 3})

    {calls, _} =
      Enum.map_reduce(1..6, state, fn n, state ->
        {floor, state} = :rand.uniform_s(9, state)
        {jitter, state} = :rand.uniform_s(state)
        {{n * 4 + Float.round(jitter, 2), [{:call, floor}]}, state}
      end)

    step(:orddict.from_list(calls), %{at: 0, busy: false, line: :queue.new()})
  end

  defp step([], lift), do: lift.at
  defp step([{_, []} | agenda], lift), do: step(agenda, lift)

  defp step([{time, [event | same]} | agenda], lift) do
    :io.format("~6.2f ~-12w ~w waiting~n", [time, event, :queue.len(lift.line)])

    lift =
      case event do
        {:call, floor} -> update_in(lift.line, &:queue.snoc(&1, floor))
        {:arrive, floor} -> %{lift | at: floor, busy: false}
      end

    case {lift.busy, :queue.out(lift.line)} do
      {false, {{:value, floor}, line}} ->
        step(:orddict.append(time + 1.5 * abs(floor - lift.at) + 1, {:arrive, floor}, [{time, same} | agenda]), %{lift | busy: true, line: line})

      _ ->
        step([{time, same} | agenda], lift)
    end
  end
end

IO.inspect(Lift.run())
