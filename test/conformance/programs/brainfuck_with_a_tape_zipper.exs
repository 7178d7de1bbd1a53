# Compiles Brainfuck to nested lists and runs it over a two-list tape.
defmodule BF do
  def run(source, input \\ "") do
    {program, []} = source |> :erlang.binary_to_list() |> parse([])
    {:ok, io} = StringIO.open(input)
    exec(program, {[], 0, []}, io)
    {:ok, {_, output}} = StringIO.close(io)
    output
  end

  defp parse([], acc), do: {Enum.reverse(acc), []}
  defp parse([?] | rest], acc), do: {Enum.reverse(acc), rest}

  defp parse([?[ | rest], acc) do
    {body, rest} = parse(rest, [])
    parse(rest, [{:loop, body} | acc])
  end

  defp parse([c | rest], [{:add, n} | acc]) when c in ~c"+-", do: parse(rest, [{:add, n + (44 - c)} | acc])
  defp parse([c | rest], acc) when c in ~c"+-", do: parse(rest, [{:add, 44 - c} | acc])
  defp parse([c | rest], acc) when c in [?<, ?>, ?., ?,], do: parse(rest, [c | acc])
  defp parse([_ | rest], acc), do: parse(rest, acc)

  defp exec([], tape, _), do: tape
  defp exec([{:loop, _} | rest], {_, 0, _} = tape, io), do: exec(rest, tape, io)
  defp exec([{:loop, body} | _] = again, tape, io), do: exec(again, exec(body, tape, io), io)
  defp exec([op | rest], tape, io), do: exec(rest, step(op, tape, io), io)

  defp step({:add, n}, tape, _), do: put_elem(tape, 1, Bitwise.band(elem(tape, 1) + n, 255))
  defp step(?>, {l, c, r}, _), do: {[c | l], List.first(r, 0), Enum.drop(r, 1)}
  defp step(?<, {[h | l], c, r}, _), do: {l, h, [c | r]}

  defp step(?., {_, c, _} = tape, io) do
    IO.binwrite(io, [c])
    tape
  end

  defp step(?,, {l, _, r}, io) do
    case IO.getn(io, "", 1) do
      :eof -> {l, 0, r}
      <<c>> -> {l, c, r}
    end
  end
end

IO.inspect(BF.run("++++++++[>++++++++++<-]>-.+++++.----."))
IO.inspect(BF.run("reverse >,[>,]<[.<]", "stressed"))
IO.inspect(BF.run("slow -[>-[-]<-]+."))

try do
  BF.run("<")
catch
  kind, reason -> IO.puts(Exception.format_banner(kind, Exception.normalize(kind, reason, __STACKTRACE__)))
end
