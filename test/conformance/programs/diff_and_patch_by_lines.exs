# Makes a unified diff of two texts, applies it, and stores versions by their hash.
defmodule Patch do
  def diff(old, new) do
    for {kind, lines} <- List.myers_difference(lines(old), lines(new)), line <- lines, into: "" do
      Keyword.fetch!([eq: " ", del: "-", ins: "+"], kind) <> line <> "\n"
    end
  end

  def apply(old, patch) do
    patch
    |> lines()
    |> Enum.reduce_while({lines(old), []}, fn
      "+" <> line, {rest, out} -> {:cont, {rest, [out, line, ?\n]}}
      "-" <> line, {[line | rest], out} -> {:cont, {rest, out}}
      " " <> line, {[line | rest], out} -> {:cont, {rest, [out, line, ?\n]}}
      line, {rest, _} -> {:halt, {:conflict, line, List.first(rest)}}
    end)
    |> case do
      {[], out} -> {:ok, :erlang.list_to_binary(out)}
      conflict -> conflict
    end
  end

  def id(text), do: :crypto.hash(:sha, ["blob #{byte_size(text)}", 0, text]) |> Base.encode16(case: :lower)

  def shortest_prefixes(ids) do
    for id <- ids, do: String.slice(id, 0..Enum.max(for other <- ids, other != id, do: :binary.longest_common_prefix([id, other])))
  end

  defp lines(text), do: text |> String.trim_trailing("\n") |> String.split("\n")
end

old = "dig\n\nhaul ore\nrest\n"
new = "wake\ndig\n\nhaul gold\nrest\n"
patch = Patch.diff(old, new)
IO.write(patch)
IO.inspect(Patch.apply(old, patch) == {:ok, new})
IO.inspect(Patch.apply("dig\n\nhaul coal\nrest\n", patch))
IO.puts(Patch.id(""))
IO.inspect(1..12 |> Enum.map(&Patch.id("v#{&1}")) |> Patch.shortest_prefixes(), width: 200)
