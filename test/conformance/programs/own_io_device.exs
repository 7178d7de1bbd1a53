# A process that speaks the IO protocol, numbering lines, used as a group leader.
defmodule Numbered do
  def loop(text, answers) do
    receive do
      {:io_request, from, tag, request} ->
        {reply, text, answers} = handle(request, text, answers)
        send(from, {:io_reply, tag, reply})
        loop(text, answers)

      {:dump, to} ->
        send(to, text |> String.split("\n", trim: true) |> Enum.with_index(&"#{&2 + 1}| #{&1}"))
    end
  end

  defp handle({:put_chars, _, chars}, text, a), do: {:ok, text <> IO.chardata_to_string(chars), a}
  defp handle({:put_chars, e, m, f, args}, text, a), do: handle({:put_chars, e, apply(m, f, args)}, text, a)
  defp handle({:get_line, _, prompt}, text, [a | rest]), do: {a, "#{text}#{prompt}#{a}", rest}
  defp handle({:get_line, _, _}, text, []), do: {:eof, text, []}
  defp handle(_, text, a), do: {{:error, :request}, text, a}
end

device = spawn_link(Numbered, :loop, ["", ["7\n", "8\n"]])
console = Process.group_leader()
Process.group_leader(self(), device)
total = Stream.repeatedly(fn -> IO.gets("n? ") end) |> Enum.take_while(&is_binary/1) |> Enum.map(&(&1 |> String.trim() |> String.to_integer()))
IO.inspect(Enum.product(total), label: "product")
Task.await(Task.async(fn -> :io.format("from a ~s: ~p~n", ["task", {1, 2.5}]) end))
Process.group_leader(self(), console)
send(device, {:dump, self()})
receive do: (lines when is_list(lines) -> Enum.each(lines, &IO.puts/1))
