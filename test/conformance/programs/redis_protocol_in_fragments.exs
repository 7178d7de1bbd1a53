# Decodes a length-prefixed text protocol that arrives a few bytes at a time.
defmodule Resp do
  @crlf "\r\n"

  def encode(nil), do: "$-1" <> @crlf
  def encode(n) when is_integer(n), do: [?:, Integer.to_charlist(n), @crlf]
  def encode({:error, text}), do: [?-, text, @crlf]
  def encode(text) when is_binary(text), do: [?$, "#{byte_size(text)}", @crlf, text | @crlf]
  def encode(items) when is_list(items), do: [?*, to_string(length(items)), @crlf | Enum.map(items, &encode/1)]

  def decode(<<type, rest::binary>>) do
    case :binary.split(rest, @crlf) do
      [line, rest] -> decode(type, line, rest)
      [_] -> throw(:more)
    end
  end

  def decode(""), do: throw(:more)

  defp decode(?-, line, rest), do: {{:error, line}, rest}
  defp decode(?:, line, rest), do: {:erlang.binary_to_integer(line), rest}
  defp decode(?$, "-1", rest), do: {nil, rest}
  defp decode(?*, line, rest), do: Enum.map_reduce(1..String.to_integer(line)//1, rest, fn _, rest -> decode(rest) end)

  defp decode(?$, line, rest) do
    size = String.to_integer(line)

    case rest do
      <<text::size(size)-binary, @crlf, rest::binary>> -> {text, rest}
      _ -> throw(:more)
    end
  end

  def drain(buffer, acc \\ []) do
    decode(buffer)
  catch
    :more -> {Enum.reverse(acc), buffer}
  else
    {value, rest} -> drain(rest, [value | acc])
  end
end

wire = Enum.map([["SET", "clé", "a\r\nb"], 42, nil, [[], [-1]], {:error, "ERR no"}], &Resp.encode/1)
IO.inspect(IO.iodata_length(wire))
bytes = IO.iodata_to_binary(wire)
IO.inspect(bytes)

bytes
|> Stream.unfold(fn
  "" -> nil
  <<packet::5-bytes, rest::bytes>> -> {packet, rest}
  last -> {last, ""}
end)
|> Stream.transform("", &Resp.drain(&2 <> &1))
|> Enum.each(&IO.inspect/1)
