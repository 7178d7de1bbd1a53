# Reads quoted CSV with a state machine, from a file that the program wrote.
defmodule Csv do
  def parse(text), do: field(text, "", [], [])

  defp field("", "", [], rows), do: Enum.reverse(rows)
  defp field("\"" <> rest, "", row, rows), do: quoted(rest, "", row, rows)
  defp field("," <> rest, acc, row, rows), do: field(rest, "", [acc | row], rows)
  defp field("\n" <> rest, acc, row, rows), do: field(rest, "", [], [Enum.reverse([acc | row]) | rows])
  defp field(<<c::utf8, rest::binary>>, acc, row, rows), do: field(rest, <<acc::binary, c::utf8>>, row, rows)

  defp quoted(~s("") <> rest, acc, row, rows), do: quoted(rest, acc <> ~s("), row, rows)
  defp quoted(~s(") <> rest, acc, row, rows), do: field(rest, acc, row, rows)
  defp quoted(<<c::binary-size(1), rest::binary>>, acc, row, rows), do: quoted(rest, acc <> c, row, rows)

  def dump(rows), do: Stream.map(rows, fn row -> [Enum.map_intersperse(row, ?,, &escape(to_string(&1))), ?\n] end)

  defp escape(cell) do
    if String.contains?(cell, [",", "\"", "\n"]), do: [?", String.replace(cell, "\"", "\"\""), ?"], else: cell
  end
end

path = Path.join(System.tmp_dir!(), "miners_#{System.unique_integer([:positive])}.csv")
rows = [[:name, :born, :note], ["Zoë", ~D[1990-05-17], ~s(said "hi", left)], ["Bo", ~D[1985-12-01], "two\nlines"], ["Cy", nil, 1.5e-7]]
rows |> Csv.dump() |> Enum.into(File.stream!(path))
IO.write(File.read!(path))
[header | records] = path |> File.read!() |> Csv.parse()
keys = Enum.map(header, &String.to_existing_atom/1)

for record <- records do
  keys |> Enum.zip(record) |> Keyword.update!(:born, &Date.from_iso8601/1) |> IO.inspect()
end

path |> File.stream!() |> Stream.with_index(1) |> Enum.map(fn {line, n} -> {n, String.length(line)} end) |> IO.inspect()
IO.inspect({File.rm(path), File.read(path), Path.extname(path)})
