# Writes a CSV file, streams it back with quoting rules, and sums a column.
defmodule CSV do
  def encode(row), do: [Enum.map_intersperse(row, ",", &field/1), "\r\n"]
  defp field(nil), do: ""
  defp field(text) when is_binary(text), do: if(String.contains?(text, [",", "\""]), do: [?", String.replace(text, ~S("), ~S("")), ?"], else: text)
  defp field(other), do: to_string(other)

  def decode(line), do: line |> String.trim_trailing() |> String.to_charlist() |> fields(:plain, [], [])
  defp fields([], _, cur, acc), do: Enum.reverse([finish(cur) | acc])
  defp fields([?", ?" | rest], :quoted, cur, acc), do: fields(rest, :quoted, [?" | cur], acc)
  defp fields([?" | rest], mode, cur, acc), do: fields(rest, (mode == :plain && :quoted) || :plain, cur, acc)
  defp fields(~c"," ++ rest, :plain, cur, acc), do: fields(rest, :plain, [], [finish(cur) | acc])
  defp fields([c | rest], mode, cur, acc), do: fields(rest, mode, [c | cur], acc)
  defp finish(chars), do: chars |> :lists.reverse() |> List.to_string()

  def with_headers(rows) do
    Stream.transform(rows, nil, fn
      row, nil -> {[], row}
      row, headers -> {[headers |> Enum.zip(row) |> Enum.into(%{})], headers}
    end)
  end
end

path = Path.join(System.tmp_dir!(), "orders_#{System.unique_integer([:positive])}.csv")

[[:item, :price, :day], ["Nut, small", 0.15, ~D[2024-05-01]], [~s(12" pipe), 12.0, nil], ["Tuyère", 100.25, ~D[2024-05-03]]]
|> Stream.map(&CSV.encode/1)
|> Stream.into(File.stream!(path))
|> Stream.run()

IO.inspect({File.read!(path), File.stat!(path).size})
rows = path |> File.stream!() |> Stream.map(&CSV.decode/1) |> CSV.with_headers()
IO.inspect(Enum.at(rows, 1))
IO.inspect(rows |> Stream.map(&String.to_float(&1["price"])) |> Enum.sum())

File.write!(path, "Bolt,1.5,\n", [:append])

File.open!(path, [:read, :utf8], fn file ->
  IO.inspect(IO.read(file, :line))
  IO.inspect(file |> IO.stream(:line) |> Enum.map(&String.first/1))
  IO.inspect(IO.read(file, :line))
end)

IO.inspect({File.rm(path), File.exists?(path), File.read(path)})
