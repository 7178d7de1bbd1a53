# An HTML DSL that rewrites its block with Macro.prewalk and generates a macro for each tag.
defmodule Html do
  @tags ~w(div ul li p b)a

  defmacro markup(do: block) do
    quote do
      {:ok, var!(buffer, Html)} = Agent.start_link(fn -> [] end)
      unquote(Macro.postwalk(block, &rewrite/1))
      html = var!(buffer, Html) |> Agent.get(& &1) |> Enum.reverse() |> IO.iodata_to_binary()
      Agent.stop(var!(buffer, Html))
      html
    end
  end

  defp rewrite({:text, _, [value]}), do: quote(do: Html.put(var!(buffer, Html), Html.escape(to_string(unquote(value)))))
  defp rewrite({name, _, [[do: inner]]}) when name in @tags, do: tag(name, [], inner)
  defp rewrite({name, _, [attrs, [do: inner]]}) when name in @tags, do: tag(name, attrs, inner)
  defp rewrite(other), do: other

  defp tag(name, attrs, inner) do
    quote do
      Html.put(var!(buffer, Html), ["<#{unquote(name)}", for({k, v} <- unquote(attrs), do: ~s( #{k}="#{v}")), ?>])
      unquote(inner)
      Html.put(var!(buffer, Html), unquote("</#{name}>"))
    end
  end

  def put(buffer, content), do: Agent.update(buffer, &[content | &1])

  for {char, entity} <- [{?<, "&lt;"}, {?>, "&gt;"}, {?&, "&amp;"}] do
    def escape(<<unquote(char), rest::binary>>), do: unquote(entity) <> escape(rest)
  end

  def escape(<<char::utf8, rest::binary>>), do: <<char::utf8>> <> escape(rest)
  def escape(""), do: ""
end

defmodule Page do
  import Html

  def render(items) do
    buffer = :mine

    html =
      markup do
        div id: "main", class: buffer do
          ul do
            for {item, i} <- Enum.with_index(items, 1), do: li(do: text("#{i}. #{item}"))
          end

          if items == [], do: p(do: b(do: text(:empty)))
        end
      end

    {buffer, html}
  end
end

IO.inspect(Page.render(["a<b", "é&"]))
IO.inspect(Page.render([]))
