# Encodes records in a tag-and-varint wire format, with zigzag integers and little-endian floats.
defmodule Wire do
  import Bitwise

  def varint(n) when n < 128, do: <<n>>
  def varint(n), do: <<1::1, n::7, varint(n >>> 7)::binary>>

  def read_varint(bytes, shift \\ 0, acc \\ 0)
  def read_varint(<<0::1, n::7, rest::binary>>, shift, acc), do: {acc ||| n <<< shift, rest}
  def read_varint(<<1::1, n::7, rest::binary>>, shift, acc), do: read_varint(rest, shift + 7, acc ||| n <<< shift)

  def encode(fields), do: fields |> Enum.map(&field/1) |> IO.iodata_to_binary()

  defp field({tag, n}) when is_integer(n), do: [varint(tag <<< 3), varint(bxor(n <<< 1, n >>> 63))]
  defp field({tag, x}) when is_float(x), do: [varint(tag <<< 3 ||| 1) | <<x::float-little-64>>]
  defp field({tag, s}) when is_binary(s), do: [varint(tag <<< 3 ||| 2), varint(byte_size(s)), s]

  def decode(bytes) do
    Stream.unfold(bytes, fn
      "" ->
        nil

      bytes ->
        {key, rest} = read_varint(bytes)
        {value, rest} = value(key &&& 7, rest)
        {{key >>> 3, value}, rest}
    end)
  end

  defp value(0, bytes), do: with({n, rest} <- read_varint(bytes), do: {bxor(n >>> 1, -(n &&& 1)), rest})
  defp value(1, <<x::little-float, rest::binary>>), do: {x, rest}
  defp value(2, bytes), do: with({size, rest} <- read_varint(bytes), do: :erlang.split_binary(rest, size))

  def dump(bytes) do
    for {row, i} <- bytes |> :binary.bin_to_list() |> Enum.chunk_every(8) |> Enum.with_index() do
      hex = Enum.map_join(row, " ", &(:io_lib.format("~2.16.0b", [&1]) |> to_string()))
      IO.puts([String.pad_leading(Integer.to_string(i * 8, 16), 4, "0"), "  ", String.pad_trailing(hex, 25), Enum.map(row, &if(&1 in 32..126, do: &1, else: ?.))])
    end
  end
end

bytes = Wire.encode([{1, 150}, {2, -1}, {3, "größe"}, {20, -9_223_372_036_854_775_808}, {4, 0.1}])
Wire.dump(bytes)
IO.inspect(Enum.to_list(Wire.decode(bytes)))
