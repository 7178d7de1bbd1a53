# A recursive-descent JSON parser and a protocol-based encoder.
defmodule Decoder do
  defguardp is_space(c) when c in [?\s, ?\t, ?\n, ?\r]

  def decode(text) do
    {value, rest} = value(text)
    if skip(rest) == "", do: {:ok, value}, else: throw({:at, rest})
  catch
    {:at, rest} -> {:error, position: byte_size(text) - byte_size(rest)}
  end

  defp skip(<<c, rest::binary>>) when is_space(c), do: skip(rest)
  defp skip(rest), do: rest

  for {word, value} <- [{"true", true}, {"false", false}, {"null", nil}] do
    defp value(unquote(word) <> rest), do: {unquote(value), rest}
  end

  defp value(<<c, rest::binary>>) when is_space(c), do: value(rest)
  defp value(~s(") <> rest), do: string(rest, "")
  defp value("[" <> rest), do: many(skip(rest), ?], &value/1, [])
  defp value("{" <> rest), do: with({pairs, rest} <- many(skip(rest), ?}, &pair/1, []), do: {Map.new(pairs), rest})

  defp value(text) do
    case Regex.run(~r/\A-?\d+(\.\d+)?([eE][-+]?\d+)?/, text) do
      [_] -> Integer.parse(text)
      [_ | _] -> Float.parse(text)
      nil -> throw({:at, text})
    end
  end

  defp pair(text) do
    {key, rest} = value(text)
    ":" <> rest = skip(rest)
    {value, rest} = value(rest)
    {{key, value}, rest}
  end

  defp many(<<close, rest::binary>>, close, _, []), do: {[], rest}

  defp many(text, close, item, acc) do
    {value, rest} = item.(text)

    case skip(rest) do
      "," <> rest -> many(rest, close, item, [value | acc])
      <<^close, rest::binary>> -> {Enum.reverse([value | acc]), rest}
      rest -> throw({:at, rest})
    end
  end

  defp string("\"" <> rest, acc), do: {acc, rest}
  defp string(<<"\\u", hex::binary-4, rest::binary>>, acc), do: string(rest, <<acc::binary, String.to_integer(hex, 16)::utf8>>)
  defp string(<<?\\, c, rest::binary>>, acc), do: string(rest, acc <> Map.get(%{?n => "\n", ?t => "\t"}, c, <<c>>))
  defp string(<<c::utf8, rest::binary>>, acc), do: string(rest, acc <> <<c::utf8>>)
  defp string("", _), do: throw({:at, ""})
end

defprotocol Encoder do
  @fallback_to_any true
  def encode(term)
end

defimpl Encoder, for: [Integer, Float], do: def(encode(n), do: to_string(n))
defimpl Encoder, for: List, do: def(encode(l), do: [?[, Enum.map_intersperse(l, ?,, &@protocol.encode/1), ?]])
defimpl Encoder, for: Any, do: def(encode(term), do: if(is_nil(term), do: "null", else: inspect(term)))

defimpl Encoder, for: Map do
  def encode(map), do: [?{, Enum.map_intersperse(map, ?,, fn {k, v} -> [inspect(k), ?:, Encoder.encode(v)] end), ?}]
end

{:ok, doc} = Decoder.decode(~S({"name": "caf\u00e9\n", "sizes": [1, -2.50, 3e2, 1.0E-7], "owner": {"id": null, "ok": true}, "none": []}))
IO.inspect(doc)
IO.puts(Encoder.encode(doc))
IO.inspect(Enum.map(["[1 2]", "\"open", "nul", "1 1"], &Decoder.decode/1))
