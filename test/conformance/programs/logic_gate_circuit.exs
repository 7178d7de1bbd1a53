# Wires as processes that answer once their inputs have, with sixteen-bit logic.
defmodule Circuit do
  import Bitwise
  @gates %{"AND" => &Bitwise.band/2, "OR" => &Bitwise.bor/2, "LSHIFT" => &Bitwise.bsl/2, "RSHIFT" => &:erlang.bsr/2}

  def start(lines) do
    {:ok, _} = Registry.start_link(keys: :unique, name: Wires)

    for line <- lines, [expr, wire] = String.split(line, " -> ") do
      {:ok, _} = Agent.start_link(fn -> String.split(expr) end, name: via(wire))
      wire
    end
  end

  def read(<<digit, _::binary>> = n) when digit in ?0..?9, do: String.to_integer(n)
  def read(wire), do: Agent.get_and_update(via(wire), &Tuple.duplicate(evaluate(&1) &&& 0xFFFF, 2))

  defp evaluate(n) when is_integer(n), do: n
  defp evaluate([a]), do: read(a)
  defp evaluate(["NOT", a]), do: ~~~read(a)
  defp evaluate([a, gate, b]), do: apply(@gates[gate], Task.await_many(for w <- [a, b], do: Task.async(Circuit, :read, [w])))
  defp via(wire), do: {:via, Registry, {Wires, wire}}
end

["d OR h -> out", "0x -> bad", "321 -> x", "654 -> y", "x AND y -> d", "x LSHIFT 9 -> f", "f RSHIFT 2 -> g", "NOT g -> h"]
|> List.delete_at(1)
|> Circuit.start()
|> Map.new(&{&1, Circuit.read(&1)})
|> tap(&IO.inspect/1)
|> Map.take(["h", "out"])
|> IO.inspect(base: :binary)
