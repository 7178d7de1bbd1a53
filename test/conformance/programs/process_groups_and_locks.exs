# Process groups with :pg, and a critical section under :global.trans.
{:ok, _} = :pg.start_link(:crews)
me = self()
{:ok, till} = Agent.start_link(fn -> 0 end)

hands =
  for n <- 1..4 do
    spawn(fn ->
      :pg.join(:crews, :all, self())
      :pg.join(:crews, {:shift, rem(n, 2)}, self())
      send(me, :joined)

      receive do
        :work ->
          :global.trans({:till, self()}, fn -> Agent.get(till, & &1) |> then(&Agent.update(till, fn _ -> &1 + n end)) end)
          send(me, {:paid, n})
          Process.sleep(:infinity)
      end
    end)
  end

for _ <- hands, do: receive(do: (:joined -> :ok))
IO.inspect(Enum.sort(:pg.which_groups(:crews)))
odd = :pg.get_members(:crews, {:shift, 1})
Enum.each(odd, &send(&1, :work))
IO.inspect(Enum.sort(for _ <- odd, do: receive(do: ({:paid, n} -> n))))
IO.inspect(Agent.get(till, & &1))
IO.inspect({:pg.leave(:crews, {:shift, 1}, odd), :pg.leave(:crews, :all, me), :pg.get_local_members(:crews, {:shift, 1})})
IO.inspect(length(:pg.get_members(:crews, :all)))
