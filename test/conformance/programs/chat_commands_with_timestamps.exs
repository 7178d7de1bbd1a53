# A chat room process that reads commands and stamps messages by a clock passed to it.
defmodule Room do
  use GenServer

  @mention ~r/(?:^|\s)@([\p{L}\d_]+)/u
  @rude ~w(darn heck)

  def init(start), do: {:ok, %{now: start, log: :queue.new()}}

  def handle_call({who, line}, _from, state) do
    state = Map.update!(state, :now, &DateTime.add(&1, 95, :second))
    {reply, state} = line |> String.trim() |> command(who, state)
    {:reply, reply, state}
  end

  defp command("/roll " <> dice, _who, state) do
    case Regex.run(~r/^(\d*)d(\d+)([+-]\d+)?$/, dice, capture: :all_but_first) do
      nil -> {{:error, :dice}, state}
      parts -> {Enum.map(parts, &with({n, _} <- Integer.parse(&1), do: n)), state}
    end
  end

  defp command("/since " <> time, _who, state) do
    since = DateTime.new!(DateTime.to_date(state.now), Time.from_iso8601!(time <> ":00"))
    {for({at, text} <- :queue.to_list(state.log), DateTime.compare(at, since) in [:gt, :eq], do: Calendar.strftime(at, "[%X] ") <> text), state}
  end

  defp command(<<?/, name::binary>>, _who, state), do: {{:error, {:unknown, hd(String.split(name))}}, state}

  defp command(text, who, state) do
    clean = String.replace(text, ~r/\b(#{Enum.join(@rude, "|")})\b/i, &String.pad_trailing(String.first(&1), String.length(&1), "*"))
    mentions = @mention |> Regex.scan(text) |> Enum.map(&List.last/1) |> Enum.uniq_by(&String.downcase/1)
    {{:ok, mentions}, %{state | log: :queue.in({state.now, "#{who}: #{clean}"}, state.log)}}
  end
end

{:ok, start, offset} = DateTime.from_iso8601("2024-07-01T08:58:00-03:30")
IO.inspect({start, offset})
{:ok, room} = GenServer.start_link(Room, start)

for message <- [ann: "Heck, @Zoë and @zoë, mail a@b.c", bo: "/roll 2d6-1", bo: "/roll d20", bo: " darned DARN @ann ", ann: "/quit now", ann: "/since 12:29"] do
  IO.inspect(GenServer.call(room, message))
end
