# A coordinator that gathers votes by reference, and treats a crashed voter as a no.
defmodule Voter do
  def loop(limit, held \\ nil, total \\ 0) do
    receive do
      {:prepare, _, _, 13} when limit == 50 -> exit(:superstitious)
      {:prepare, from, ref, n} -> send(from, {ref, total + n <= limit}) && loop(limit, n, total)
      :commit -> loop(limit, nil, total + held)
      :abort -> loop(limit, nil, total)
      {:total, from} -> send(from, {self(), total}) && loop(limit, held, total)
    end
  end
end

voters = for limit <- [100, 50, 70], do: spawn(Voter, :loop, [limit])

for amount <- [30, 25, 20, 13, 0] do
  votes =
    voters
    |> Enum.map(fn pid -> tap(Process.monitor(pid), &send(pid, {:prepare, self(), &1, amount})) end)
    |> Enum.map(fn ref ->
      receive do
        {^ref, vote} -> Process.demonitor(ref, [:flush, :info]) && vote
        {:DOWN, ^ref, _, _, why} -> why
      end
    end)

  decision = if Enum.all?(votes, &(&1 == true)), do: :commit, else: :abort
  Enum.each(voters, &send(&1, decision))
  IO.inspect({amount, votes, decision})
end

for pid <- voters, Process.alive?(pid), send(pid, {:total, self()}) do
  receive do: ({^pid, total} -> IO.inspect(total))
end
