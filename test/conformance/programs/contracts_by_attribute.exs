# @requires and @ensures collected by a hook, and woven in with defoverridable and super.
defmodule Contract do
  defmacro __using__(_) do
    quote do
      import Contract
      Module.register_attribute(__MODULE__, :contracts, accumulate: true)
      @on_definition Contract
      @before_compile Contract
    end
  end

  defmacro requires(test), do: quote(do: @pending(unquote(Macro.escape(test))))

  def __on_definition__(env, :def, name, args, _, _) do
    if test = Module.delete_attribute(env.module, :pending), do: Module.put_attribute(env.module, :contracts, {name, args, test})
  end

  def __on_definition__(_, _, _, _, _, _), do: :ok

  defmacro __before_compile__(env) do
    for {name, args, test} <- Module.get_attribute(env.module, :contracts) do
      quote do
        defoverridable [{unquote(name), unquote(length(args))}]

        def unquote(name)(unquote_splicing(args)) do
          if unquote(test), do: super(unquote_splicing(args)), else: {:broken, unquote(Macro.to_string(test)), binding()}
        end
      end
    end
  end
end

defmodule Tank do
  use Contract
  requires amount > 0 and level + amount <= 100
  def fill(level, amount), do: level + amount
  requires level in 1..100
  def drain(level), do: level - 1
  def peek(level), do: level
end

IO.inspect([Tank.fill(10, 5), Tank.fill(99, 5), Tank.drain(0), Tank.drain(1), Tank.peek(-1)])
