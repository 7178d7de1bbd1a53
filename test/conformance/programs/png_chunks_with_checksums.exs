# Writes and reads length-prefixed chunks guarded by CRC-32.
defmodule Chunks do
  @signature <<0x89, "PNG", 0x0D, 0x0A, 0x1A, 0x0A>>
  defstruct [:width, :height, :depth, chunks: []]

  def build(chunks) do
    body = for {type, data} <- chunks, into: <<>>, do: <<byte_size(data)::32, type::binary, data::binary, :erlang.crc32(type <> data)::32>>
    @signature <> body
  end

  def parse(@signature <> rest), do: parse(rest, %__MODULE__{})
  def parse(_), do: {:error, :not_png}

  defp parse(<<size::32, type::binary-size(4), data::binary-size(size), crc::32, rest::binary>>, png) do
    cond do
      crc != :erlang.crc32([type, data]) ->
        {:error, {:bad_crc, type}}

      type == "IHDR" ->
        <<width::32, height::32, depth, _::binary>> = data
        parse(rest, %{png | width: width, height: height, depth: depth})

      true ->
        parse(rest, update_in(png.chunks, &[{type, size} | &1]))
    end
  end

  defp parse(<<>>, png), do: {:ok, Map.update!(png, :chunks, &Enum.reverse/1)}
  defp parse(rest, _), do: {:error, {:truncated, byte_size(rest)}}
end

file = Chunks.build([{"IHDR", <<640::32, 480::32, 8, 2, 0, 0, 0>>}, {"tEXt", "Title\0Gold"}, {"IEND", ""}])
IO.puts(Base.encode16(file, case: :lower))
IO.inspect(Chunks.parse(file))
IO.inspect(Chunks.parse(:binary.replace(file, "Gold", "Lead")))
IO.inspect(Chunks.parse(binary_part(file, 0, byte_size(file) - 3)))
IO.inspect(Chunks.parse("GIF89a"))
IO.inspect(file, limit: 10, base: :hex)
