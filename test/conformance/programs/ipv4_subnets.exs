# Masks and membership by bit syntax.
defmodule Net do
  def parse(text) do
    [address, prefix] = String.split(text, "/")
    {for(part <- String.split(address, "."), into: <<>>, do: <<String.to_integer(part)>>), String.to_integer(prefix)}
  end

  def edges({address, prefix}) do
    rest = 32 - prefix
    <<network::bits-size(prefix), _::size(rest)>> = address
    {show(<<network::bits, 0::size(rest)>>), show(<<network::bits, -1::size(rest)>>), 2 ** rest}
  end

  defp show(address), do: address |> :binary.bin_to_list() |> Enum.join(".")
end

for text <- ~w(192.0.2.77/26 198.51.100.9/19 203.0.113.1/32), do: IO.inspect(Net.edges(Net.parse(text)))
