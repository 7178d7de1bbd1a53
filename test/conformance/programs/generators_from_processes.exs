# Coroutines with yield, built on processes and aliases, and exposed as streams.
defmodule Generator do
  defmacro generator(do: body) do
    quote do
      Generator.stream(fn -> unquote(body) end)
    end
  end

  def yield(value) do
    send(Process.get(:reader), {:value, value})
    receive do: ({:next, reader} -> Process.put(:reader, reader) && :ok)
  end

  def stream(body), do: Stream.resource(fn -> start(body) end, &next/1, &stop/1)
  defp start(body), do: spawn_monitor(fn -> receive(do: ({:next, r} -> Process.put(:reader, r))) || body.() end)
  defp stop({pid, ref}), do: Process.demonitor(ref, [:flush]) && Process.exit(pid, :kill)

  defp next({pid, ref} = state) do
    send(pid, {:next, :erlang.alias([:reply])})

    receive do
      {:value, value} -> {[value], state}
      {:DOWN, ^ref, _, _, _} -> {:halt, state}
    end
  end
end

defmodule Walks do
  import Generator
  def leaves(tree), do: generator(do: walk(tree))
  def triples, do: generator(do: for(c <- 1..999, b <- 1..c, a <- 1..b, a * a + b * b == c * c, do: yield({a, b, c})))
  defp walk({l, r}), do: walk(l) && walk(r)
  defp walk(leaf), do: yield(leaf)
end

IO.inspect(Enum.to_list(Walks.leaves({{1, {2, 3}}, 4})) == Enum.to_list(Walks.leaves({1, {{2, 3}, 4}})))
IO.inspect(Enum.zip(Walks.leaves({:a, {:b, :c}}), Walks.triples()))
IO.inspect(Process.info(self(), [:messages, :monitors]))
