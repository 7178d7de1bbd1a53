# Bencoding by protocol, and decoding by binary patterns with positions in errors.
defprotocol Bencode do
  def encode(value)
end

defimpl Bencode, for: Integer, do: def(encode(n), do: [?i, Integer.to_string(n), ?e])
defimpl Bencode, for: [Atom, BitString], do: def(encode(s), do: [to_string(byte_size("#{s}")), ?: | "#{s}"])
defimpl Bencode, for: List, do: def(encode(l), do: [?l, Enum.map(l, &@protocol.encode/1), ?e])
defimpl Bencode, for: Map, do: def(encode(m), do: [?d, for({k, v} <- Enum.sort(m), do: [@protocol.encode(k), @protocol.encode(v)]), ?e])

defmodule Bdecode do
  def run(text) do
    {value, ""} = value(text)
    value
  catch
    {:stuck, rest} -> {:error, byte_size(text) - byte_size(rest)}
  end

  defp value("i" <> rest), do: with({n, "e" <> rest} <- Integer.parse(rest), do: {n, rest}, else: (_ -> throw({:stuck, rest})))
  defp value("l" <> rest), do: items(rest, [])
  defp value("d" <> rest), do: with({l, rest} <- items(rest, []), do: {l |> Enum.chunk_every(2) |> Map.new(&List.to_tuple/1), rest})

  defp value(text) do
    with {n, ":" <> rest} <- Integer.parse(text), <<s::binary-size(n), rest::binary>> <- rest, do: {s, rest}, else: (_ -> throw({:stuck, text}))
  end

  defp items("e" <> rest, acc), do: {Enum.reverse(acc), rest}
  defp items(text, acc), do: with({v, rest} <- value(text), do: items(rest, [v | acc]))
end

data = Bencode.encode(%{name: "café", size: -(2 ** 70), parts: [[], "", nil, %{a: 1}]})
IO.puts([data, " ", to_string(IO.iodata_length(data))])
for text <- [IO.iodata_to_binary(data), "li1e9:shorte", "ixe"], do: IO.inspect(Bdecode.run(text))
IO.inspect(Bencode.impl_for(1.5))
