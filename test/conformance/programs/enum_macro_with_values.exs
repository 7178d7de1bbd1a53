# A macro that defines an enumeration both ways.
defmodule Enumerated do
  defmacro values(pairs) do
    quote bind_quoted: [pairs: pairs] do
      for {name, code} <- pairs do
        def code(unquote(name)), do: unquote(code)
        def name(unquote(code)), do: {:ok, unquote(name)}
      end

      def name(_), do: :error
      defguard is_member(x) when x in unquote(Keyword.keys(pairs))
    end
  end
end

defmodule Status do
  import Enumerated
  values ok: 200, moved: 301, gone: 410
  def check(x) when is_member(x), do: code(x)
  def check(_), do: nil
end

IO.inspect({Status.name(301), Status.name(1), Status.check(:gone), Status.check(:tea)})
