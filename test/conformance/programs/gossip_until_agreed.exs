# A ring of processes agrees on the largest value.
defmodule Peer do
  def run(value, parent) do
    next = receive do: ({:next, pid} -> pid)
    final = Enum.reduce(1..5, value, fn round, best ->
      send(next, {round, best})
      receive do: ({^round, other} -> max(best, other))
    end)
    send(parent, {:final, value, final})
  end
end

peers = for v <- [3, 14, 1, 59, 26], do: spawn_link(Peer, :run, [v, self()])
for [a, b] <- Enum.chunk_every(peers, 2, 1, peers), do: send(a, {:next, b})
IO.inspect(Enum.sort(for _ <- peers, do: receive(do: ({:final, v, f} -> {v, f}))))
