# A chain of linked filter processes, one for each prime, torn down by one exit signal.
defmodule Sieve do
  def filter(owner) do
    receive do
      {:done, count} -> send(owner, {:filters, count}) && Process.sleep(:infinity)
      prime -> send(owner, {:prime, prime}) && pass(prime, spawn_link(__MODULE__, :filter, [owner]))
    end
  end

  defp pass(prime, next) do
    receive do
      {:done, count} -> send(next, {:done, count + 1})
      n when rem(n, prime) != 0 -> send(next, n)
      _ -> nil
    end

    pass(prime, next)
  end
end

before = MapSet.new(Process.list())
head = spawn(Sieve, :filter, [self()])
Enum.each(2..100, &send(head, &1))
send(head, {:done, 0})
count = receive do: ({:filters, n} -> n)
{:messages, found} = Process.info(self(), :messages)
IO.inspect({count, found |> Keyword.values() |> Enum.sort() |> Enum.take(-4)}, charlists: :as_lists)

{:links, [second]} = Process.info(head, :links)
ref = Process.monitor(second)
Process.exit(head, :enough)
receive do: ({:DOWN, ^ref, :process, _, why} -> IO.inspect({why, head in before}))
