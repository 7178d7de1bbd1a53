# A clock that wraps, fractions as repeating decimals, and floats as exact ratios.
defmodule Clock do
  defstruct minutes: 0
  def new(hour, minute), do: %Clock{minutes: Integer.mod(hour * 60 + minute, 24 * 60)}
end

defimpl String.Chars, for: Clock do
  def to_string(%Clock{minutes: minutes}), do: "~2..0B:~2..0B" |> :io_lib.format([div(minutes, 60), rem(minutes, 60)]) |> List.to_string()
end

defimpl List.Chars, for: Clock do
  def to_charlist(clock), do: ~c"<#{Kernel.to_string(clock)}>"
end

defmodule Decimals do
  def expand(a, b), do: "#{div(a, b)}." <> digits(rem(a, b), b, %{}, "")

  defp digits(0, _, _, text), do: text

  defp digits(left, b, seen, text) do
    case Map.fetch(seen, left) do
      {:ok, at} -> text |> String.split_at(at) |> then(fn {once, again} -> "#{once}(#{again})" end)
      :error -> digits(rem(left * 10, b), b, Map.put(seen, left, byte_size(text)), text <> Integer.to_string(div(left * 10, b)))
    end
  end

  def continued(_, 0), do: []
  def continued(a, b), do: [Integer.floor_div(a, b) | continued(b, Integer.mod(a, b))]
end

clocks = [Clock.new(-1, 15), Clock.new(25, 160), Clock.new(0, -1441)]
IO.puts(Enum.join(clocks, " "))
IO.puts(Enum.map(clocks, &to_charlist/1))
IO.inspect(Enum.map(clocks, &Time.from_iso8601!("#{&1}:00")) |> Enum.sort({:desc, Time}))
IO.puts(Enum.map_join([{1, 7}, {22, 12}, {5, 8}], " ", fn {a, b} -> Decimals.expand(a, b) end))
{top, bottom} = Float.ratio(0.1)
IO.puts(Decimals.expand(top, bottom))
{top, bottom} = Float.ratio(:math.pi())
IO.inspect(Enum.take(Decimals.continued(top, bottom), 6))
IO.inspect({String.Chars.impl_for(hd(clocks)), String.Chars.impl_for({}), List.Chars.impl_for(1.0), String.Chars.impl_for(~D[2024-01-01])})
IO.inspect(for x <- [0.5, 1.5, 2.675, 1.0e21, 123_456.789e-10], do: {round(x), Float.round(x, 2), Float.to_string(x)})
