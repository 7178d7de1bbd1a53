# Custom pipe operators, currying and function composition by macros.
defmodule Railway do
  defmacro left ~>> right do
    value = Macro.unique_var(:value, __MODULE__)

    quote generated: true do
      case unquote(left) do
        {:ok, unquote(value)} -> unquote(Macro.pipe(value, right, 0))
        {:error, _} = error -> error
      end
    end
  end

  defmacro defcurried({name, _, args}, do: body) do
    [first | rest] = args
    nested = List.foldr(rest, body, &quote(do: fn unquote(&1) -> unquote(&2) end))
    quote do: def(unquote(name)(unquote(first)), do: unquote(nested))
  end

  defmacro trace(pipeline) do
    [{start, _} | steps] = Macro.unpipe(pipeline)

    Enum.reduce(steps, start, fn {call, position}, acc ->
      quote do: IO.inspect(unquote(Macro.pipe(acc, call, position)), label: unquote(Macro.to_string(call)))
    end)
  end

  defmacro while(condition, do: body) do
    quote do
      try do
        for _ <- Stream.cycle([:ok]), do: if(unquote(condition), do: unquote(body), else: throw(:break))
      catch
        :break -> :ok
      end
    end
  end

  def f >>> g, do: &g.(f.(&1))
end

defmodule Main do
  import Railway
  defcurried volume(l, w, h), do: l * w * h

  def run do
    for params <- [%{"n" => "12"}, %{"n" => "0"}, %{}] do
      params |> fetch("n") ~>> parse() ~>> divide(60) |> IO.inspect()
    end

    IO.inspect(Enum.map([1, 2], volume(2).(3) >>> (&Integer.to_string(&1, 2)) >>> (&String.length/1)))
    trace(1..4 |> Enum.map(&(&1 ** 2)) |> Enum.reject(&(rem(&1, 2) == 0)) |> Enum.into(%{}, &{&1, -&1}))

    {:ok, counter} = Agent.start(fn -> 3 end)
    while Agent.get_and_update(counter, &{&1, &1 - 1}) > 0, do: IO.write("tick ")
    IO.puts(inspect(__ENV__.function) <> " " <> inspect(&Main.volume/1))
  end

  defp fetch(map, key), do: with(:error <- Map.fetch(map, key), do: {:error, {:missing, key}})
  defp parse(text), do: {:ok, String.to_integer(text)}
  defp divide(0, _), do: {:error, :zero}
  defp divide(d, n), do: {:ok, n / d}
end

Main.run()
