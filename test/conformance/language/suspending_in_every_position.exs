# Pins that variables survive a wait in any position: arguments, handlers, after blocks, with steps and receive loops.
defmodule Nap do
  def id(value) do
    Process.sleep(1)
    value
  end

  def fail(value) do
    Process.sleep(1)
    throw(value)
  end

  def nested(a, b) do
    c = id(a + b)

    outer =
      try do
        d = id(c * 2)

        try do
          fail({d, id(a)})
        catch
          {x, y} when x > 100 -> id(x + y)
        after
          send(self(), {:inner_after, id(d)})
        end
      catch
        {x, y} -> {id(x), y, id(c), b}
      else
        value -> {:else, id(value), c}
      after
        send(self(), {:outer_after, id(c)})
      end

    {outer, a, b, c}
  end

  def steps(x) do
    with {:ok, a} <- id({:ok, x}),
         b = id(a + 1),
         true <- id(b > 1) || {:small, id(b)} do
      {id(a), b, x}
    else
      {:small, n} -> {id(:small), n, x}
    end
  end

  def collect(0, _wanted, acc), do: acc

  def collect(n, wanted, acc) do
    receive do
      {^wanted, value} -> collect(n - 1, wanted, [id(value) | acc])
    after
      5 ->
        send(self(), {wanted, n})
        collect(n, wanted, acc)
    end
  end

  def swap(a, b, 0), do: {a, b}
  def swap(a, b, n), do: swap(id(b), [a], n - 1)
end

IO.inspect(Nap.nested(1, 2))
IO.inspect(Nap.nested(50, 2))
IO.inspect(Process.info(self(), :messages))
IO.inspect({Nap.steps(0), Nap.steps(5)})
IO.inspect(Nap.collect(3, :tag, []))
IO.inspect(Nap.swap(:a, :b, 3))
map = %{a: 1, b: 2}
IO.inspect(%{Nap.id(map) | a: Nap.id(10), b: Nap.id(map).a})
IO.inspect(<<Nap.id(1), Nap.id("two")::binary, Nap.id(3)::size(Nap.id(16))>>)
