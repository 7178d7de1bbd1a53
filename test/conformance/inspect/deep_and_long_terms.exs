# Pins that inspecting a very deep or very long term works, with and without a limit.
wrappers = [&[&1], &{&1}, &%{a: &1}, &[key: &1]]

for wrap <- wrappers do
  deep = Enum.reduce(1..20_000, :core, fn _, inner -> wrap.(inner) end)
  IO.inspect({byte_size(inspect(deep)), byte_size(inspect(deep, limit: :infinity))})
end

long = Enum.to_list(1..20_000)
IO.inspect(long |> inspect(limit: :infinity, pretty: true) |> String.split("\n") |> length())
IO.inspect(byte_size(inspect(:binary.copy(<<0>>, 20_000), limit: :infinity)))
