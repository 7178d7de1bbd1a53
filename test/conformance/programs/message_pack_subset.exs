# A MessagePack-like codec: every integer width, floats, and length-prefixed text.
defmodule Pack do
  def pack(n) when n in 0..127, do: <<0::1, n::7>>
  def pack(n) when n in -32..-1, do: <<0b111::3, n::5>>

  for {tag, bits} <- [{0xD0, 8}, {0xD1, 16}, {0xD2, 32}, {0xD3, 64}] do
    def pack(n) when is_integer(n) and abs(n) < unquote(2 ** (bits - 1)), do: <<unquote(tag), n::unquote(bits)>>
  end

  def pack(f) when is_float(f), do: if(match?(<<^f::float-32>>, <<f::float-32>>), do: <<0xCA, f::float-32>>, else: <<0xCB, f::float>>)
  def pack(s) when is_binary(s), do: <<0b101::3, byte_size(s)::5, s::bytes>>
  def pack(l) when is_list(l), do: for(x <- l, into: <<0b1001::4, length(l)::4>>, do: pack(x))

  def unpack(<<0::1, n::7, r::bits>>), do: {n, r}
  def unpack(<<0b111::3, n::5, r::bits>>), do: {n - 32, r}
  def unpack(<<0xCA, f::32-float, r::bits>>), do: {f, r}
  def unpack(<<0xCB, f::float, r::bits>>), do: {f, r}
  def unpack(<<0b101::3, n::5, s::bytes-size(n), r::bits>>), do: {s, r}
  def unpack(<<0b1001::4, n::4, r::bits>>), do: Enum.map_reduce(1..n//1, r, fn _, r -> unpack(r) end)

  def unpack(<<0b110100::6, w::2, r::bits>>) do
    bytes = 2 ** w
    <<n::signed-size(bytes)-unit(8), r::bits>> = r
    {n, r}
  end
end

for value <- [5, -3, -100, 300, -70_000, 2 ** 62 + 1, 0.5, 0.1, "né", [1, [], ["x", -1.25]]] do
  packed = Pack.pack(value)
  IO.puts("#{String.pad_trailing(Base.encode16(packed, case: :lower), 26, ".")} #{Pack.unpack(packed) === {value, ""}}")
end
