# Nested macros build HTML in an Agent, with one macro defined for each tag.
defmodule Html do
  @tags ~w(div ul li a h1 br)a

  for tag <- @tags do
    defmacro unquote(tag)(attrs \\ [], block \\ []) do
      tag = unquote(tag)
      {body, attrs} = Keyword.pop(attrs ++ block, :do)

      quote do
        put(var!(buffer, Html), ["<", unquote(to_string(tag)), attributes(unquote(attrs)), ">"])
        unquote(body)
        unquote(if body, do: quote(do: put(var!(buffer, Html), unquote("</#{tag}>"))))
      end
    end
  end

  defmacro markup(do: block) do
    quote do
      {:ok, var!(buffer, Html)} = Agent.start_link(fn -> [] end)
      unquote(block)
      html = Agent.get(var!(buffer, Html), &IO.chardata_to_string/1)
      :ok = Agent.stop(var!(buffer, Html))
      html
    end
  end

  defmacro text(value), do: quote(do: put(var!(buffer, Html), to_string(unquote(value))))
  def put(buffer, data), do: Agent.update(buffer, &[&1 | data])
  def attributes(attrs), do: for({key, value} <- attrs, value, do: ~s( #{key}="#{value}"))
end

defmodule Page do
  import Kernel, except: [div: 2]
  import Html

  def render(buffer, html) do
    markup do
      div id: "main", "data-n": length(html), hidden: false do
        h1 do: text(buffer)
        br()

        ul do
          for {name, i} <- Enum.with_index(html), do: li(do: a([href: "/#{i}"], do: text(name)))
        end
      end
    end <> " (#{length(html)} items)"
  end
end

IO.puts(Page.render("Hygiene", [:one, 2.0]))
