# Busy beavers compiled from their usual notation into function clauses.
defmodule Beaver do
  @machines [two: "1RB1LB_1LA1RH", three: "1RB1RH_1LB0RC_1LC1LA", four: "1RB1LB_1LA0LC_1RH1LD_1RD0RA"]

  for {name, table} <- @machines,
      {row, state} <- table |> String.split("_") |> Enum.with_index(?A),
      {<<write, move, next>>, read} <- Enum.with_index(for(<<rule::binary-3 <- row>>, do: rule)) do
    defp rule(unquote(name), unquote(state), unquote(read)), do: {unquote(write - ?0), unquote(List.to_atom([move])), unquote(next)}
  end

  def names, do: unquote(Keyword.keys(@machines))
  def run(name, state \\ ?A, tape \\ {[], 0, []}, steps \\ 0)
  def run(_, ?H, {l, c, r}, steps), do: {steps, Enum.join(:lists.reverse(l, [c | r]))}

  def run(name, state, {l, c, r}, steps) do
    {write, move, next} = rule(name, state, c)
    run(name, next, shift(move, l, write, r), steps + 1)
  end

  defp shift(:L, l, c, r), do: {Enum.drop(l, 1), List.first(l, 0), [c | r]}
  defp shift(:R, l, c, r), do: {[c | l], List.first(r, 0), Enum.drop(r, 1)}
end

for name <- Beaver.names(), do: IO.inspect(Beaver.run(name), label: name)
IO.inspect(Beaver.__info__(:functions))
