# Name-based UUIDs, Crockford identifiers and snowflakes, all by bit syntax.
defmodule Ids do
  @alphabet ~c"0123456789ABCDEFGHJKMNPQRSTVWXYZ"

  def named(namespace, name) do
    <<a::48, _::4, b::12, _::2, c::62, _::binary>> = :crypto.hash(:sha, [namespace, name])
    <<a::48, 5::4, b::12, 2::2, c::62>>
  end

  def dashed(<<a::4-bytes, b::2-bytes, c::2-bytes, d::2-bytes, e::6-bytes>>), do: Enum.map_join([a, b, c, d, e], "-", &Base.encode16(&1, case: :lower))
  def crockford(<<_::128>> = id), do: for(<<(n::5 <- <<0::2, id::binary>>)>>, into: "", do: <<Enum.at(@alphabet, n)>>)

  def snowflake(%DateTime{} = at, worker, n) do
    <<id::64>> = <<0::1, DateTime.diff(at, ~U[2020-01-01 00:00:00Z], :millisecond)::41, worker::10, n::12>>
    id
  end
end

dns = "6BA7B810-9dad-11d1-80b4-00c04fd430c8" |> String.replace("-", "") |> Base.decode16!(case: :mixed)
id = Ids.named(dns, "example.org")
IO.puts(Ids.dashed(id))
IO.puts(Ids.crockford(id))
IO.inspect({Base.url_encode64(id, padding: false), Base.hex_encode32(id), Base.decode64("a b", ignore: :whitespace)})
flake = IO.inspect(Ids.snowflake(~U[2024-02-29 12:00:00.123Z], 1025, 7))
<<_::1, ms::41, worker::10, n::12>> = <<flake::64>>
IO.inspect({DateTime.add(~U[2020-01-01 00:00:00.000Z], ms, :millisecond), worker, n})
