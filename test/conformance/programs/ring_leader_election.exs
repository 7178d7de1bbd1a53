# Chang-Roberts election round a ring of named processes.
defmodule Member do
  def run(id, next, owner) do
    receive do
      :start -> send(next, {:candidate, id, 1})
      {:candidate, ^id, hops} -> send(next, {:elected, id, [hops]})
      {:candidate, other, hops} when other > id -> send(next, {:candidate, other, hops + 1})
      {:candidate, _, _} -> :dropped
      {:elected, ^id, path} -> exit(send(owner, {:leader, id, Enum.reverse(path)}) && :normal)
      {:elected, leader, path} -> exit(send(next, {:elected, leader, [id | path]}) && :normal)
    end

    run(id, next, owner)
  end
end

ids = [17, 4, 290, 8, 41]
name = &{:"member_#{&1}", node()}

for [id, next] <- Enum.chunk_every(ids, 2, 1, ids) do
  Process.register(spawn_link(Member, :run, [id, name.(next), self()]), elem(name.(id), 0))
end

for id <- ids, do: Process.send(name.(id), :start, [:noconnect])
receive do: ({:leader, _, _} = news -> IO.inspect(news))
