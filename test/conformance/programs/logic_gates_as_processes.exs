# A ripple-carry adder in which each gate is a process, and signals are messages.
defmodule Gate do
  @ops [and: &Bitwise.band/2, or: &Bitwise.bor/2, xor: &Bitwise.bxor/2]

  def start(op, outputs) do
    spawn_link(fn ->
      [a, b] = for _ <- 1..2, do: (receive do bit -> bit end)
      emit(outputs, @ops[op].(a, b))
    end)
  end

  def emit(outputs, bit), do: Enum.each(outputs, fn {pid, tag} -> send(pid, {tag, bit}); pid -> send(pid, bit) end)

  def full_adder(sum, carry) do
    any = start(:or, carry)
    second = [start(:xor, sum), start(:and, [any])]
    {[start(:xor, second), start(:and, [any])], second}
  end
end

add = fn a, b, width ->
  first_carry =
    Enum.reduce((width - 1)..0//-1, [{self(), width}], fn place, carry ->
      {inputs, carry_in} = Gate.full_adder([{self(), place}], carry)
      for n <- [a, b], do: Gate.emit(inputs, n |> Bitwise.>>>(place) |> Bitwise.&&&(1))
      carry_in
    end)

  Gate.emit(first_carry, 0)
  Integer.undigits(for(place <- width..0//-1, do: receive(do: ({^place, bit} -> bit))), 2)
end

IO.inspect([add.(5, 9, 4), add.(255, 1, 8), add.(2 ** 70 - 1, 2 ** 69, 70)])
