# When a sibling fails to come back, the retry starts from that sibling, and stopped siblings return with the group.
defmodule Stage do
  def start_link(id, script) do
    outcome = Agent.get_and_update(script, fn failing -> {id in failing, List.delete(failing, id)} end)
    IO.puts("  #{id} #{if outcome, do: "fails", else: "starts"}")
    if outcome, do: {:error, :not_yet}, else: Agent.start_link(fn -> id end, name: id)
  end
end

{:ok, script} = Agent.start_link(fn -> [] end)

for strategy <- [:rest_for_one, :one_for_all] do
  IO.puts(strategy)
  children = for id <- [:a, :b, :c, :d], do: %{id: id, start: {Stage, :start_link, [id, script]}}
  {:ok, sup} = Supervisor.start_link(children, strategy: strategy)
  Supervisor.terminate_child(sup, :d)
  Agent.update(script, fn _ -> [:c] end)
  Process.exit(Process.whereis(:b), :kill)
  Process.sleep(100)
  IO.inspect(Supervisor.count_children(sup))
  Supervisor.stop(sup)
end
