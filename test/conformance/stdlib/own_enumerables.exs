# Pins what a program's own Enumerable is asked, and that it may wait, fail or never suspend.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

defmodule Countdown do
  defstruct [:from]

  defimpl Enumerable do
    def count(%{from: from}), do: IO.write("count ") && {:ok, from}
    def member?(_, _), do: IO.write("member? ") && {:error, __MODULE__}
    def slice(%{from: from}), do: {:ok, from, fn start, count, step -> for i <- 0..(count - 1), do: from - start - i * step end}

    def reduce(_, {:halt, acc}, _), do: IO.write("halt ") && {:halted, acc}
    def reduce(countdown, {:suspend, acc}, fun), do: {:suspended, acc, &reduce(countdown, &1, fun)}
    def reduce(%{from: 0}, {:cont, acc}, _), do: IO.write("done ") && {:done, acc}

    def reduce(%{from: from} = countdown, {:cont, acc}, fun) do
      Process.sleep(1)
      reduce(%{countdown | from: from - 1}, fun.(from, acc), fun)
    end
  end
end

three = struct(Countdown, from: 3)

guarded = fn command, fun ->
  try do
    Enumerable.reduce([1, 2, 3], command, fun)
  after
    IO.write("after ")
  end
end

show.(fn -> {Enum.count(three), Enum.member?(three, 2), Enum.empty?(three), Enum.at(three, -1), Enum.slice(three, 0..2//2)} end)
show.(fn -> {Enum.to_list(three), Enum.take(three, 2), Enum.find(three, &(&1 < 3)), Enum.sum(three), Enum.sort(three)} end)
show.(fn -> three |> Stream.map(&(&1 * 2)) |> Stream.zip(three) |> Enum.take(2) end)
show.(fn -> Enum.map(three, fn n -> Process.sleep(1) && Enum.take(three, n) end) end)
show.(fn -> Enum.each(three, fn _ -> raise "inside" end) end)
show.(fn -> Enum.map(guarded, &(IO.write("#{&1} ") && &1)) end)
show.(fn -> Enum.take(guarded, 1) end)
show.(fn -> Enum.each(guarded, fn _ -> raise "inside" end) end)
show.(fn -> Enum.count(&Enumerable.reduce(1..20_000, &1, &2)) end)
show.(fn -> Enum.to_list(fn _, _ -> raise "outside" end) end)
show.(fn -> {Enumerable.count(%{a: 1}), Enumerable.member?(1..3, 2), Enumerable.member?([1], 1), Enumerable.count(Stream.cycle([1]))} end)
show.(fn -> {Enumerable.reduce([1, 2], {:cont, 0}, &{:cont, &1 + &2}), Enumerable.reduce(1..9, {:cont, 0}, &{:halt, &1 + &2}), Enumerable.reduce(%{}, {:halt, 0}, & &1)} end)
show.(fn -> Enumerable.reduce(Stream.take(1..9, 2), {:cont, []}, &{:cont, [&1 | &2]}) end)
{:suspended, 1, rest} = Enumerable.reduce(Stream.map(1..3, & &1), {:cont, 0}, fn n, _ -> {:suspend, n} end)
show.(fn -> {elem(rest.({:cont, 0}), 1), elem(rest.({:cont, 0}), 1)} end)
{:suspended, _, rest} = Enumerable.reduce(Stream.repeatedly(&self/0), {:cont, 0}, fn pid, _ -> {:suspend, pid} end)
show.(fn -> Task.await(Task.async(fn -> elem(rest.({:cont, 0}), 1) == self() end)) end)
