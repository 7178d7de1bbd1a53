# WebSocket frames with masks and three length forms, parsed from arbitrary chunks.
defmodule Frame do
  @codes [text: 1, binary: 2, close: 8, ping: 9]

  def build(kind, payload, mask) do
    size =
      case byte_size(payload) do
        n when n < 126 -> <<n::7>>
        n when n < 65_536 -> <<126::7, n::16>>
        n -> <<127::7, n::64>>
      end

    <<1::1, 0::3, @codes[kind]::4, 1::1, size::bits, mask::binary-4, xor(payload, mask)::binary>>
  end

  def parse(<<_::4, code::4, 1::1, 127::7, n::64, mask::4-binary, body::size(n)-binary, rest::binary>>), do: done(code, mask, body, rest)
  def parse(<<_::4, code::4, 1::1, 126::7, n::16, mask::4-binary, body::size(n)-binary, rest::binary>>), do: done(code, mask, body, rest)
  def parse(<<_::4, code::4, 1::1, n::7, mask::4-binary, body::size(n)-binary, rest::binary>>) when n < 126, do: done(code, mask, body, rest)
  def parse(partial), do: {[], partial}

  defp done(code, mask, body, rest), do: with({more, rest} <- parse(rest), do: {[{elem(List.keyfind!(@codes, code, 1), 0), xor(body, mask)} | more], rest})
  defp xor(data, mask), do: :crypto.exor(data, binary_part(:binary.copy(mask, div(byte_size(data), 4) + 1), 0, byte_size(data)))
end

wire = for {kind, body} <- [text: "hi", ping: "", binary: :binary.copy(<<0, 255>>, 100), text: String.duplicate("z", 70_000), close: <<1000::16>>], into: "", do: Frame.build(kind, body, "key!")

wire
|> Stream.unfold(fn "" -> nil; rest -> :erlang.split_binary(rest, min(byte_size(rest), 4099)) end)
|> Stream.transform("", &Frame.parse(&2 <> &1))
|> Enum.each(&IO.inspect(&1, limit: 6, printable_limit: 8))
