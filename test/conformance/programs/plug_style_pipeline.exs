# A builder that chains functions at compile time.
defmodule Chain do
  defmacro __using__(_), do: quote(do: (import Chain; Module.register_attribute(__MODULE__, :links, accumulate: true); @before_compile Chain))
  defmacro link(name, opts \\ []), do: quote(do: @links({unquote(name), unquote(opts)}))

  defmacro __before_compile__(env) do
    conn = Macro.var(:conn, __MODULE__)
    body = Enum.reduce(Module.get_attribute(env.module, :links), conn, fn {name, opts}, rest ->
      quote do
        case unquote(name)(unquote(conn), unquote(Macro.escape(opts))) do
          %{halted: true} = stopped -> stopped
          unquote(conn) -> unquote(rest)
        end
      end
    end)
    quote(do: def(call(unquote(conn)), do: unquote(body)))
  end
end

defmodule Gate do
  use Chain
  link :tag, as: %{v: 1}
  link :auth
  link :tag, as: :inside
  defp tag(conn, as: label), do: update_in(conn.seen, &[label | &1])
  defp auth(conn, _), do: %{conn | halted: conn.user == nil}
end

for user <- [nil, "ann"], do: IO.inspect(Gate.call(%{user: user, halted: false, seen: []}))
