# SHA-1 written with bit syntax, checked against :crypto.
defmodule Sha do
  import Bitwise
  @start {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0}

  def hash(data) do
    padded = <<data::binary, 1::1, 0::size(Integer.mod(447 - bit_size(data), 512)), bit_size(data)::64>>
    state = for <<block::binary-64 <- padded>>, reduce: @start, do: (state -> block(block, state))
    for word <- Tuple.to_list(state), into: "", do: <<word::32>>
  end

  defp block(block, state) do
    words = Stream.unfold(for(<<w::32 <- block>>, do: w), fn [w | rest] = ws -> {w, rest ++ [[0, 2, 8, 13] |> Enum.map(&Enum.at(ws, &1)) |> Enum.reduce(&bxor/2) |> rotate(1)]} end)

    mixed =
      Enum.zip_reduce(0..79, words, state, fn i, w, {a, b, c, d, e} ->
        {rotate(a, 5) + mix(div(i, 20), b, c, d) + e + w &&& 0xFFFFFFFF, a, rotate(b, 30), c, d}
      end)

    List.to_tuple(for i <- 0..4, do: elem(state, i) + elem(mixed, i) &&& 0xFFFFFFFF)
  end

  defp mix(0, b, c, d), do: ((b &&& c) ||| (bnot(b) &&& d)) + 0x5A827999
  defp mix(2, b, c, d), do: ((b &&& c) ||| (b &&& d) ||| (c &&& d)) + 0x8F1BBCDC
  defp mix(n, b, c, d), do: (b |> bxor(c) |> bxor(d)) + if(n == 1, do: 0x6ED9EBA1, else: 0xCA62C1D6)

  defp rotate(w, n) do
    <<high::size(n), low::bitstring>> = <<w::32>>
    :binary.decode_unsigned(<<low::bitstring, high::size(n)>>)
  end
end

for text <- ["", "ore", String.duplicate("é", 100)], do: IO.inspect({Base.encode16(Sha.hash(text)), Sha.hash(text) == :crypto.hash(:sha, text)})
