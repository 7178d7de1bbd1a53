# A register machine whose copies run as processes in a feedback loop.
defmodule Machine do
  defstruct [:memory, :output, ip: 0]

  def start(program) do
    memory = program |> Enum.with_index(fn value, i -> {i, value} end) |> Map.new()

    spawn_link(fn ->
      receive do
        {:connect, pid} -> run(%__MODULE__{memory: memory, output: pid})
      end
    end)
  end

  defp run(%{memory: memory, ip: ip} = m) do
    [c, b, a | _] = memory[ip] |> div(100) |> Integer.digits() |> Enum.reverse() |> Kernel.++([0, 0, 0])
    _ = a
    arg = fn offset, mode -> if mode == 1, do: memory[ip + offset], else: memory[memory[ip + offset]] end

    case rem(memory[ip], 100) do
      op when op in [1, 2] ->
        value = apply(Kernel, elem({:+, :*}, op - 1), [arg.(1, c), arg.(2, b)])
        m.memory[memory[ip + 3]] |> put_in(value) |> jump(ip + 4)

      3 ->
        receive do
          n when is_integer(n) -> m |> put_in([Access.key!(:memory), memory[ip + 1]], n) |> jump(ip + 2)
        end

      4 ->
        Enum.each(List.wrap(m.output), &send(&1, arg.(1, c)))
        jump(m, ip + 2)

      5 ->
        jump(m, if(arg.(1, c) != 0, do: arg.(2, b), else: ip + 3))

      99 ->
        :halted
    end
  end

  defp jump(machine, ip), do: run(%{machine | ip: ip})
end

defmodule Search do
  def permutations([]), do: [[]]
  def permutations(list), do: for(h <- list, t <- permutations(list -- [h]), do: [h | t])

  def signal(program, phases) do
    [first | rest] = machines = Enum.map(phases, fn _ -> Machine.start(program) end)
    Enum.zip_with(machines, phases, &send/2)
    Enum.zip_with(machines, rest ++ [[first, self()]], &send(&1, {:connect, &2}))
    send(first, 0)
    Enum.reduce(1..3, nil, fn _, _ -> receive do: (n -> n) end)
  end
end

program = [3, 22, 3, 23, 1002, 23, 3, 23, 1, 22, 23, 23, 4, 23, 1001, 24, -1, 24, 1005, 24, 2, 99, 0, 0, 3]

[1, 2, 3, 4]
|> Search.permutations()
|> Enum.map(&{Search.signal(program, &1), &1})
|> Enum.min_max()
|> IO.inspect()
