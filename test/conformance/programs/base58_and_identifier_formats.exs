# Writes integers and bytes as base 58, sortable identifiers, UUIDs and colours.
defmodule Ids do
  import Bitwise

  @base58 ~c"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"
  @crockford "0123456789ABCDEFGHJKMNPQRSTVWXYZ"

  def base58(<<0, rest::binary>>), do: "1" <> base58(rest)
  def base58(bytes), do: bytes |> :binary.decode_unsigned() |> Integer.digits(58) |> Enum.map(&Enum.fetch!(@base58, &1)) |> List.to_string()

  def unbase58(text) do
    text |> to_charlist() |> Enum.map(fn c -> Enum.find_index(@base58, &(&1 == c)) end) |> Integer.undigits(58) |> :binary.encode_unsigned()
  end

  def sortable(%DateTime{} = at, <<entropy::bits-80, _::bits>>) do
    for <<(digit::5 <- <<0::2, DateTime.to_unix(at, :millisecond)::48, entropy::bits>>)>>, into: "", do: String.at(@crockford, digit)
  end

  def uuid(name) do
    <<a::48, _::4, b::12, _::2, c::62, _::binary>> = :crypto.hash(:sha, name)
    hex = Base.encode16(<<a::48, 5::4, b::12, 2::2, c::62>>, case: :lower)
    {parts, ""} = Enum.map_reduce([8, 4, 4, 4, 12], hex, &String.split_at(&2, &1))
    Enum.join(parts, "-")
  end

  def colour("#" <> <<r, g, b>>), do: colour(<<?#, r, r, g, g, b, b>>)
  def colour(<<?#, hex::48-bits>>), do: hex |> Base.decode16!(case: :mixed) |> :binary.bin_to_list() |> List.to_tuple()

  def fnv(text), do: for(<<byte <- text>>, reduce: 0xCBF29CE484222325, do: (hash -> bxor(hash, byte) * 0x100000001B3 &&& (1 <<< 64) - 1))
end

IO.puts(Ids.base58(<<0, 0, "Hello, mine">>))
IO.inspect("gold" |> Ids.base58() |> Ids.unbase58())
IO.puts(Ids.sortable(~U[2024-05-05 05:05:05.005Z], :erlang.md5("seed")))
IO.puts(Ids.uuid("example.org"))
IO.inspect(Enum.map(~w(#fA0 #1e90ff), &Ids.colour/1))
IO.inspect(Ids.fnv("supervisor"), base: :hex)
IO.inspect(for key <- ["a", :b, {1, 2.0}], do: :erlang.phash2(key, 16))
