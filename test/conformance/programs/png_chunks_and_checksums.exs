# Writes and reads length-prefixed chunks, with checksums, varints and a hex dump.
defmodule Chunks do
  import Bitwise
  @signature <<0x89, "PNG", ?\r, ?\n, 0x1A, ?\n>>
  @table (for n <- 0..255 do
            Enum.reduce(1..8, n, fn _, c -> if (c &&& 1) == 1, do: bxor(0xEDB88320, c >>> 1), else: c >>> 1 end)
          end)
         |> List.to_tuple()

  def crc(data) do
    for(<<byte <- data>>, reduce: 0xFFFF_FFFF, do: (c -> elem(@table, bxor(c, byte) &&& 0xFF) |> bxor(c >>> 8))) |> bnot() |> band(0xFFFFFFFF)
  end

  def write(chunks), do: IO.iodata_to_binary([@signature | for({type, data} <- chunks, do: [<<byte_size(data)::32>>, type, data, <<crc(type <> data)::32>>])])

  def read(@signature <> rest) do
    for <<size::unsigned-big-integer-size(32), type::bytes-size(4), data::binary-size(size), sum::4*8 <- rest>> do
      {type, decode(type, data), sum == :erlang.crc32([type, data])}
    end
  end

  defp decode("IHDR", <<w::32, h::32, depth, _::5, alpha::1, color::1, _palette::1, _::binary>>), do: %{size: {w, h}, depth: depth, alpha: alpha == 1, color: color == 1}
  defp decode("tEXt", data), do: data |> :binary.split(<<0>>) |> List.to_tuple()
  defp decode("gAMA", <<gamma::float-32, offset::little-signed-16>>), do: {gamma, offset}
  defp decode(_, data), do: data

  def varint(n) when n < 128, do: <<n>>
  def varint(n), do: <<1::1, n::7, varint(n >>> 7)::binary>>

  def dump(binary) do
    for {row, i} <- binary |> :erlang.binary_to_list() |> Enum.chunk_every(16) |> Enum.with_index() do
      hex = Enum.map_join(row, " ", &Base.encode16(<<&1>>, case: :lower))
      :io_lib.format("~4.16.0B  ~-47s  ~s~n", [i * 16, hex, Enum.map(row, &if(&1 in 32..126, do: &1, else: ?.))])
    end
  end
end

file = Chunks.write([{"IHDR", <<640::32, 480::32, 8, 6, 0, 0, 0>>}, {"tEXt", "Title\0Dawn"}, {"gAMA", <<0.45::float-32, -2::little-16>>}, {"vINT", Chunks.varint(300_000)}])
IO.write(Chunks.dump(file))
file |> Chunks.read() |> Enum.each(&IO.inspect/1)
IO.inspect(binary_part(file, 0, 8), base: :hex)
IO.puts(:crypto.hash(:md5, file) |> Base.encode16(case: :lower))
IO.puts(:crypto.hash(:sha256, ["abc", ?d]) |> Base.encode32(padding: false))
