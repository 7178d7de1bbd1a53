# Bit-level conversions: subnets, colours, floats and UTF-16.
defmodule Net do
  def parse(cidr) do
    [address, length] = String.split(cidr, "/")
    [a, b, c, d] = address |> String.split(".") |> Enum.map(&String.to_integer/1)
    length = String.to_integer(length)
    <<prefix::bitstring-size(length), _::bitstring>> = <<a, b, c, d>>
    prefix
  end

  def bounds(prefix), do: for(fill <- [0, -1], do: show(<<prefix::bitstring, fill::size(32 - bit_size(prefix))>>))
  defp show(<<a, b, c, d>>), do: Enum.join([a, b, c, d], ".")
end

defmodule Colour do
  def parse(<<?#, r::binary-2, g::binary-2, b::binary-2>>), do: Enum.map([r, g, b], &String.to_integer(&1, 16))
  def parse(<<?#, r, g, b>>), do: parse(<<?#, r, r, g, g, b, b>>)
  def rgb565([r, g, b]), do: <<div(r, 8)::5, div(g, 4)::6, div(b, 8)::5>>
  def mix(a, b, t), do: "#" <> (Enum.zip_with(a, b, &round(&1 + (&2 - &1) * t)) |> :binary.list_to_bin() |> Base.encode16())
end

for cidr <- ["192.168.77.130/26", "10.1.2.3/9"], do: IO.inspect({Net.parse(cidr), cidr |> Net.parse() |> Net.bounds()})
IO.inspect(for t <- 0..4, do: Colour.mix(Colour.parse("#f80"), Colour.parse("#0044aa"), t / 4))
IO.inspect(Colour.rgb565(Colour.parse("#f80")), base: :binary)
<<sign::1, exponent::11, fraction::52>> = <<-0.15625::float>>
IO.inspect({sign, exponent - 1023, Integer.to_string(fraction, 16), <<1.5::float-16>>, <<258::32-little>>, <<258::size(2)-unit(12)>>})
wide = :unicode.characters_to_binary("a€😀", :utf8, {:utf16, :little})
IO.inspect({wide, for(<<c::utf16-little <- wide>>, do: c), inspect("a€", binaries: :as_binaries)})
