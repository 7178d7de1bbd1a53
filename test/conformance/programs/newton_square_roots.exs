# Iterates until two guesses agree.
root = fn n ->
  (n / 2)
  |> Stream.iterate(&((&1 + n / &1) / 2))
  |> Stream.chunk_every(2, 1)
  |> Stream.with_index(1)
  |> Enum.find_value(fn {[a, b], steps} -> abs(a - b) < 1.0e-12 * b && {b, steps} end)
end

for n <- [2, 0.0004, 1.0e10, 10 ** 30] do
  {value, steps} = root.(n)
  IO.puts("#{n}: #{value} #{:erlang.float_to_binary(value, decimals: 3)} in #{steps}")
end
