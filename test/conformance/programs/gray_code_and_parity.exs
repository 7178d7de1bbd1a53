# Bitwise tricks in a table.
import Bitwise

for n <- 0..9 do
  gray = bxor(n, n >>> 1)
  ones = for(<<(bit::1 <- <<gray>>)>>, do: bit) |> Enum.sum()
  back = gray |> Stream.iterate(&(&1 >>> 1)) |> Enum.take_while(&(&1 > 0)) |> Enum.reduce(0, &bxor/2)
  :io.format("~2w ~4.2.0B ~w ~w~n", [n, gray, ones &&& 1, back == n])
end
