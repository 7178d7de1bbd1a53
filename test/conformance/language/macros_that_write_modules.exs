# Pins macros that define modules, macros, guards and aliases, private macros with helpers, and nested quotes.
defmodule Factory do
  defmacro entity(name, fields) do
    quote do
      defmodule unquote(name) do
        defstruct unquote(fields)
        def new(opts \\ []), do: struct!(__MODULE__, opts)

        defmodule Meta do
          def owner, do: unquote(name)
        end

        def meta, do: Meta
      end
    end
  end

  defmacro constant(name, value) do
    quote bind_quoted: [name: name, value: value] do
      defmacro unquote(name)(), do: Macro.escape(unquote(Macro.escape(value)))
    end
  end

  defmacro __using__(_) do
    quote location: :keep do
      alias String, as: S
      import unquote(__MODULE__), only: [constant: 2]
      def shout(text), do: S.upcase(text)
      defguardp is_small(n) when n in 0..9
    end
  end

  defmacro call(module, name, args), do: quote(do: unquote(module).unquote(name)(unquote_splicing(args)))
  defmacro fields(map, names), do: for(name <- names, do: quote(do: unquote(map).unquote(name)))
  defmacro prepend(items, tail), do: quote(do: [unquote_splicing(items) | unquote(tail)])
  defmacro steps(list), do: quote(do: (unquote_splicing(list)))
end

defmodule World do
  require Factory
  Factory.entity(Point, x: 0, y: 0)
  use Factory
  constant(:origin, {0, 0, 0})
  @limit 3

  defp double(ast), do: quote(do: unquote(ast) * 2)
  defmacrop twice(ast, extra \\ 0), do: quote(do: unquote(double(ast)) + unquote(extra))
  defguard is_under(n) when is_small(n) and n < @limit

  def size(n) when is_under(n), do: :under
  def size(n) when is_small(n), do: :small
  def size(_), do: :large
  def at?(origin()), do: true
  def at?(_), do: false
  def run, do: {twice(4), twice(twice(1), 5), S.reverse("ab"), Point.new(x: 1), Point.meta()}
end

defmodule Main do
  require Factory
  require World

  def run do
    IO.inspect(World.run())
    IO.inspect(Enum.map([1, 5, 50], &World.size/1))
    IO.inspect({World.at?({0, 0, 0}), World.at?(1), World.shout("a"), World.origin(), World.is_under(2)})
    IO.inspect(Factory.call(Enum, :zip, [[1], [2]]))
    IO.inspect(Factory.fields(%{a: 1, b: 2}, [:b, :a]))
    IO.inspect(Factory.prepend([1, 2], [:tail]))
    IO.inspect(Factory.steps([IO.puts("one"), :two]))
  end
end

Main.run()
x = 5
inner = quote(do: quote(do: unquote(x) + 1))
IO.puts(Macro.to_string(inner))
IO.inspect(quote(do: sum(1, a)))
IO.inspect(quote(do: 1 + 2))
IO.inspect(quote(context: Other, do: a))
IO.inspect(quote(line: 7, do: f(1)))
IO.inspect(quote(unquote: false, do: unquote(x)))
IO.inspect(Code.eval_quoted(quote(do: var!(y) + unquote(x)), y: 1) |> elem(0))
IO.inspect(Macro.expand(quote(do: Foo.Bar), __ENV__))
IO.puts(Macro.to_string(Macro.expand_once(quote(do: a |> b(1)), __ENV__)))
