# Hamming(7,4) on bitstrings: encode, flip one bit in each block, and repair.
defmodule Hamming do
  import Bitwise

  def encode(data) do
    for <<a::1, b::1, c::1, d::1 <- data>>, into: <<>> do
      <<a + b + d::1, a + c + d::1, a::1, b + c + d::1, b::1, c::1, d::1>>
    end
  end

  def decode(code) do
    for <<block::7 <- code>>, into: <<>> do
      wrong = for(i <- 1..7, (block >>> (7 - i) &&& 1) == 1, reduce: 0, do: (acc -> bxor(acc, i)))
      <<_::2, a::1, _::1, rest::3>> = <<if(wrong == 0, do: block, else: bxor(block, 1 <<< (7 - wrong)))::7>>
      <<a::1, rest::3>>
    end
  end

  def damage(code) do
    blocks = for <<block::bits-size(7) <- code>>, do: block
    :erlang.list_to_bitstring(Enum.with_index(blocks, fn <<b::7>>, i -> <<bxor(b, 1 <<< rem(i, 7))::7>> end))
  end
end

code = Hamming.encode("ore")
IO.inspect(code)
IO.inspect({bit_size(code), byte_size(code), is_binary(code)})
IO.inspect(Hamming.damage(code), base: :binary)
IO.inspect(code |> Hamming.damage() |> Hamming.decode())
IO.inspect(Hamming.decode(Hamming.encode(<<1::4>>)), base: :hex)
