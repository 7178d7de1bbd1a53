# Pins how Macro.to_string/1 writes each construct and breaks long lines.
forms = [
  quote(do: (a + b) * -c - (d - e)),
  quote(do: (a or b) and not c and d not in e),
  quote(do: (a + 1) |> f() |> M.g(x: 1)),
  quote(do: {1..2, 1..9//2, 1_000_000, 1.5, :"a b", nil}),
  quote(do: [&f/1, &M.g/2, &(&1 + 1), & &1.name, &h(&1)]),
  quote(do: %{m | "k" => 1, a: %S{b: [1, c: 2]}}),
  quote(do: <<a::8, rest::binary-size(n)>>),
  quote(do: {"a#{b}c", ~r/a\/b#{c}/i, ~w(a b)a, :"x#{y}"}),
  quote(do: {a.b, a.b(), a[:k], f.(1), @attr, ^pin, A.B.{C, D}}),
  quote(do: @spec(f(a, (a -> b)) :: b | nil when a: term, b: term)),
  quote(do: fn a, b when a > b -> a end),
  quote(do: fn 0 -> :zero; _ -> :other end),
  quote(do: if(a, do: b, else: c)),
  quote(do: for(x <- xs, x > 1, into: %{}, do: {x, x})),
  quote do
    defmodule Shop do
      @limit 3
      def buy(item, count \\ 1) when count <= @limit do
        total = price(item) * count

        case pay(total) do
          :ok ->
            log(item)
            {:ok, total}

          error -> error
        end
      rescue
        e in RuntimeError -> {:error, e}
      end
    end
  end,
  quote(do: result = some_long_function_name(first_argument_here, second_argument_here, third_argument_goes_here, four)),
  quote(do: Supervisor.start_link(children_of_the_application, strategy: :one_for_one, name: The.Application.Supervisor)),
  quote(do: input |> String.split(separator, trim: true) |> Enum.map(&String.to_integer/1) |> Enum.sort() |> Enum.take(3)),
  quote(do: assert(lookup(table) == %{first_key: "a rather long value", second_key: "another long value", third: [1, 2, 3]})),
  quote(do: Enum.reduce(all_of_the_items, %{}, fn item, totals -> Map.update(totals, item.category, 1, &(&1 + 1)) end))
]

for form <- forms, do: IO.puts(Macro.to_string(form))
