# Dictionary compression with twelve-bit codes, and big-number text encodings.
defmodule LZW do
  def compress(<<first, rest::binary>>) do
    {codes, current, table} =
      for <<byte <- rest>>, reduce: {[], <<first>>, Map.new(0..255, &{<<&1>>, &1})} do
        {codes, current, table} when is_map_key(table, <<current::binary, byte>>) -> {codes, current <> <<byte>>, table}
        {codes, current, table} -> {[table[current] | codes], <<byte>>, Map.put(table, current <> <<byte>>, map_size(table))}
      end

    for code <- Enum.reverse(codes, [table[current]]), into: <<>>, do: <<code::12>>
  end

  def decompress(bits) do
    [first | codes] = for <<code::12 <- bits>>, do: code

    {parts, _} =
      Enum.map_reduce(codes, {<<first>>, :array.from_list(for n <- 0..255, do: <<n>>)}, fn code, {previous, table} ->
        entry = with :undefined <- :array.get(code, table), do: previous <> binary_part(previous, 0, 1)
        {entry, {entry, :array.set(:array.size(table), <<previous::binary, :binary.first(entry)>>, table)}}
      end)

    :erlang.iolist_to_binary([first | parts])
  end
end

defmodule Base58 do
  @digits Enum.concat([?1..?9, ?A..?Z, ?a..?z]) -- ~c"IOl"
  def encode(<<0, rest::binary>>), do: "1" <> encode(rest)
  def encode(bytes), do: for(d <- bytes |> :binary.decode_unsigned(:big) |> Integer.digits(58), into: "", do: <<Enum.at(@digits, d)>>)
end

text = String.duplicate("né à né ", 12) <> "aaaaaaa"
packed = LZW.compress(text)
IO.inspect({byte_size(text), bit_size(packed), is_binary(packed), LZW.decompress(packed) == text})
IO.inspect(packed)
IO.puts(Base58.encode(<<0, 0, "Crash Course">>))
IO.inspect(String.chunk(<<"ok", 0xFF, 0xFE, "é">>, :valid))
