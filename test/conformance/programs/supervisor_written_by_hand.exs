# A supervisor in twenty lines, and what each kind of exit signal does to its child.
defmodule Keeper do
  def start(child, owner) do
    spawn(fn ->
      Process.flag(:trap_exit, true)
      watch(child, owner, 0)
    end)
  end

  defp watch(child, owner, restarts) do
    pid = spawn_link(child)
    send(owner, {:child, pid})

    receive do
      {:EXIT, ^pid, why} ->
        send(owner, {:died, why, restarts})
        watch(child, owner, restarts + 1)
    end
  end
end

Keeper.start(fn -> receive do: (fun -> fun.()) end, self())

for harm <- [&Process.exit(&1, :kill), &Process.exit(&1, {:any, 1}), &send(&1, fn -> exit(:kill) end), &send(&1, fn -> Process.exit(self(), :normal) end), &send(&1, fn -> spawn_link(fn -> exit(:kill) end) && Process.sleep(:infinity) end), &(Process.exit(&1, :normal) && send(&1, fn -> exit(:outlived) end))] do
  receive do: ({:child, pid} -> harm.(pid))
  receive do: ({:died, why, n} -> IO.inspect({n, why}))
end
