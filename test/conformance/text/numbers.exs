# Pins Integer, Float, :math and the formats of floats.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

id = &Enum.at([&1], 0)
require Integer
show.(fn -> Enum.map(["", "-", "+1x", "1.5", "1_000", " 1", "99999999999999999999z"], &Integer.parse/1) end)
show.(fn -> Integer.parse("1", 37) end)
show.(fn -> Integer.parse(id.(1)) end)
show.(fn -> {Integer.digits(0), Integer.digits(-123), Integer.digits(2 ** 64), Integer.digits(-(2 ** 64), 1000), Integer.digits(255, 16), Integer.undigits([]), Integer.undigits([-1, -2]), Integer.undigits([1, 0], 2)} end)
show.(fn -> Integer.undigits([1, 10]) end)
show.(fn -> Integer.digits(1, id.(1)) end)
show.(fn -> for a <- [7, -7, 0, 6, 2 ** 70, -(2 ** 70)], b <- [3, -3], do: {Integer.mod(a, b), Integer.floor_div(a, b), Integer.gcd(a, b)} end)
show.(fn -> for a <- [0, 12, -12, 7], b <- [0, 18, -18, 7, 6], a * b != 0 or a + b >= 0, do: Integer.extended_gcd(a, b) end)
show.(fn -> Integer.mod(1, id.(0)) end)
show.(fn -> {Integer.pow(0, 0), Integer.pow(-1, 2 ** 70), Integer.pow(-3, 41), Integer.pow(2, 53)} end)
show.(fn -> Integer.pow(2, -1) end)
show.(fn -> for n <- [-1, 0, 2 ** 70, 1.0, :a], do: {Integer.is_even(n), match?(x when Integer.is_odd(x), n)} end)
show.(fn -> Enum.map([1.0e15, 1.0e16, 123456789012345.0, 100000.0, 100.0, 0.001, 0.0001, 0.00012, 1.2345e10, 9007199254740992.0, 5.0e-324, 1.7976931348623157e308, -1.5], &Float.to_string/1) end)
show.(fn -> for x <- [0.5, 1.25, 5.675, -5.675, 12.52, 123456.789e3, 0.1 + 0.2], n <- [1, 2, 15], do: {Float.round(x, n), Float.floor(x, n), Float.ceil(x, n)} end)
show.(fn -> Float.round(1.0, 16) end)
show.(fn -> Float.ceil(id.(1)) end)
show.(fn -> Enum.map(["1", "1.", "1e5", "1.5E-2z", "-.5", "", "1e400"], &Float.parse/1) end)
show.(fn -> {Float.ratio(0.0), Float.ratio(1.0e22), Float.ratio(-0.3), Float.pow(2.0, -1), Float.max_finite()} end)
show.(fn -> Float.pow(-1.0, 0.5) end)
show.(fn -> for x <- [0.0, 0.5, 2.675, 1.005, -0.001, 99.995, 1.0e20, 123.456], o <- [[decimals: 0], [decimals: 2], [:compact, decimals: 6], [decimals: 20], [scientific: 0], [scientific: 3], [:short]], do: :erlang.float_to_binary(x, o) end)
show.(fn -> :erlang.float_to_binary(id.(1), decimals: 2) end)
show.(fn -> :erlang.float_to_binary(1.0, id.([:nope])) end)
show.(fn -> for f <- [:sin, :cos, :tan, :atan, :exp, :log, :log2, :log10, :sqrt, :floor, :ceil], x <- [1, 0.5, 1000 / 7], do: apply(:math, f, [x]) end)
show.(fn -> for f <- [:erf, :erfc, :sinh, :tanh], x <- [-2, 0, 0.5, 1.5, 4], do: Float.round(apply(:math, f, [x]), 13) end)
show.(fn -> for {b, e} <- [{10, 22}, {10, 308}, {10, -5}, {2, 0.5}, {3, 40}, {5, -3}, {1.05, 10}, {27, 1 / 3}, {0, 0}], do: :math.pow(b, e) end)
show.(fn -> {:math.erf(1), :math.erfc(1), :math.log10(1000), :math.log2(8), :math.fmod(-7, 2), :math.atan2(1, -1), :math.sqrt(10 ** 40)} end)
show.(fn -> :math.sqrt(id.(-1)) end)
show.(fn -> :math.log(id.(0)) end)
show.(fn -> :math.sqrt(id.(:a)) end)
