# Works out subnets and checks the header of an IPv4 packet.
defmodule Net do
  import Bitwise

  def parse(cidr) do
    [a, b, c, d, size] = cidr |> String.split([".", "/"]) |> Enum.map(&String.to_integer/1)
    <<prefix::bitstring-size(size), _::bitstring>> = <<a, b, c, d>>
    prefix
  end

  def bounds(prefix) do
    free = 32 - bit_size(prefix)
    Enum.map([0, -1], &show(<<prefix::bitstring, &1::size(free)>>))
  end

  def member?(prefix, address) do
    size = bit_size(prefix)
    match?(<<^prefix::bitstring-size(size), _::bitstring>>, parse(address <> "/32"))
  end

  def show(address), do: address |> :erlang.binary_to_list() |> Enum.join(".")

  def checksum(header) do
    sum = Enum.sum(for <<word::16 <- header>>, do: word)
    ~~~((sum &&& 0xFFFF) + (sum >>> 16)) &&& 0xFFFF
  end

  def describe(<<4::4, words::4, _tos, length::16, _id::16, _::1, df::1, _::14, ttl, protocol, _sum::16, from::binary-4, to::bytes-size(4)>> = header) do
    [header: words * 4, length: length, fragile: df == 1, ttl: ttl, protocol: Map.get(%{6 => :tcp, 17 => :udp}, protocol), route: "#{show(from)} -> #{show(to)}", valid: checksum(header) == 0]
  end
end

for cidr <- ["192.168.5.130/26", "10.1.2.3/9", "8.8.8.8/32"] do
  prefix = Net.parse(cidr)
  IO.puts("#{cidr}: #{Enum.join(Net.bounds(prefix), " - ")} #{inspect(prefix)} #{Net.member?(prefix, "10.127.0.1")}")
end

header = "4500 0073 0000 4000 4011 b861 c0a8 0001 c0a8 00c7" |> String.replace(" ", "") |> Base.decode16!(case: :lower)
IO.inspect(Net.describe(header))
IO.inspect(Net.checksum(binary_part(header, 0, 10) <> <<0, 0>> <> binary_part(header, 12, 8)), base: :hex)
