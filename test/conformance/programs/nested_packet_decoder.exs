# Decodes nested packets from a bit stream and evaluates them.
defmodule Packet do
  def decode(<<version::3, 4::3, rest::bits>>) do
    {value, rest} = literal(rest, <<>>)
    {{:literal, version, value}, rest}
  end

  def decode(<<version::3, type::3, 0::1, size::15, body::bits-size(size), rest::bits>>) do
    children =
      body
      |> Stream.unfold(fn
        <<>> -> nil
        bits -> decode(bits)
      end)
      |> Enum.to_list()

    {{type, version, children}, rest}
  end

  def decode(<<version::3, type::3, 1::1, count::11, rest::bits>>) do
    {children, rest} = Enum.map_reduce(1..count, rest, fn _, bits -> decode(bits) end)
    {{type, version, children}, rest}
  end

  defp literal(<<1::1, part::4, rest::bits>>, acc), do: literal(rest, <<acc::bits, part::4>>)

  defp literal(<<0::1, part::4, rest::bits>>, acc) do
    size = bit_size(acc) + 4
    <<value::size(size)>> = <<acc::bits, part::4>>
    {value, rest}
  end

  def encode(n) when is_integer(n) do
    {last, groups} = n |> Integer.digits(16) |> List.pop_at(-1)
    body = for digit <- groups, into: <<>>, do: <<1::1, digit::4>>
    <<1::3, 4::3, body::bitstring, 0::1, last::4>>
  end

  def encode({type, children}) do
    body = children |> Enum.map(&encode/1) |> :erlang.list_to_bitstring()

    if rem(type, 2) == 0,
      do: <<2::3, type::3, 0::1, bit_size(body)::15, body::bits>>,
      else: <<3::3, type::3, 1::1, length(children)::11, body::bits>>
  end

  @operations %{0 => &Enum.sum/1, 1 => &Enum.product/1, 2 => &Enum.min/1, 3 => &Enum.max/1}
  def eval({:literal, _, value}), do: value
  def eval({type, _, children}), do: children |> Enum.map(&eval/1) |> @operations[type].()
end

for tree <- [2021, {0, [1, 2, 300]}, {1, [{2, [7, 9]}, {3, [99_999_999_999, 5]}, 123_456_789]}] do
  bits = Packet.encode(tree)
  padding = rem(8 - rem(bit_size(bits), 8), 8)
  hex = Base.encode16(<<bits::bits, 0::size(padding)>>)
  {packet, _} = hex |> Base.decode16!() |> Packet.decode()
  IO.puts("#{hex} = #{Packet.eval(packet)}")
  IO.inspect(packet, charlists: :as_lists)
end
