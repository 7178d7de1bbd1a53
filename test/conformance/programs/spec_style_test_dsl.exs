# Nested contexts with inherited lets, kept on a stack in a module attribute.
defmodule Spec do
  defmacro context(title, lets, do: body) do
    quote do
      @stack [{unquote(title), unquote(lets)} | @stack]
      unquote(body)
      @stack tl(@stack)
    end
  end

  defmacro it(title, do: body) do
    quote bind_quoted: [title: title, body: Macro.escape(body)] do
      name = String.to_atom(Enum.join(Enum.reverse([title | Enum.map(@stack, &elem(&1, 0))]), " "))
      lets = Enum.flat_map(@stack, &elem(&1, 1))
      def unquote(name)(), do: (var!(let) = unquote(lets); unquote(body))
    end
  end
end

defmodule CartSpec do
  import Spec
  @stack []

  context "a cart", load: 0, limit: 5 do
    it "starts empty", do: let[:load] == 0

    context "when full", load: 5 do
      it "takes no more", do: let[:load] >= let[:limit]
      it "knows its name", do: __ENV__.function
    end
  end
end

for {name, 0} <- CartSpec.__info__(:functions), do: IO.inspect({name, apply(CartSpec, name, [])})
