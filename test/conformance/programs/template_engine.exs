# Compiles a template with loops and conditions into a function at module definition.
defmodule Template do
  defmacro deftemplate(name, source) do
    {body, []} = ~r/\{\{.*?\}\}/ |> Regex.split(source, include_captures: true, trim: true) |> compile([])

    quote do
      def unquote(name)(assigns) do
        var!(scope, Template) = Map.new(assigns)
        IO.iodata_to_binary(unquote(body))
      end
    end
  end

  defp compile([], acc), do: {Enum.reverse(acc), []}
  defp compile(["{{/" <> _ | rest], acc), do: {Enum.reverse(acc), rest}

  defp compile(["{{#" <> tag | rest], acc) do
    {inner, rest} = compile(rest, [])

    loop =
      quote do
        for item <- List.wrap(unquote(lookup(tag)) || nil) do
          var!(scope, Template) = if is_map(item), do: Map.merge(var!(scope, Template), item), else: Map.put(var!(scope, Template), :it, item)
          unquote(inner)
        end
      end

    compile(rest, [loop | acc])
  end

  defp compile(["{{" <> tag | rest], acc), do: compile(rest, [quote(do: Template.escape(unquote(lookup(tag)))) | acc])
  defp compile([text | rest], acc), do: compile(rest, [text | acc])

  defp lookup(tag) do
    [path | filters] = tag |> String.trim_trailing("}") |> String.split("|") |> Enum.map(&String.trim/1)
    start = quote(do: get_in(var!(scope, Template), unquote(path |> String.split(".") |> Enum.map(&String.to_atom/1))))
    Enum.reduce(filters, start, &Macro.pipe(&2, quote(do: String.unquote(String.to_atom(&1))()), 0))
  end

  @escapes %{?< => "&lt;", ?> => "&gt;", ?& => "&amp;"}
  def escape(value), do: for(<<byte <- to_string(value)>>, do: Map.get(@escapes, byte, byte))
end

defmodule Views do
  require Template

  Template.deftemplate(:invoice, """
  Dear {{ user.name | trim | upcase }},
  {{#lines}}- {{qty}} × {{what}}{{#tags}} [{{it}}]{{/tags}}
  {{/lines}}{{#late}}Please pay.{{/late}}{{#paid}}Thanks!{{/paid}}{{missing}}
  """)
end

IO.write(Views.invoice(user: [name: " straße "], late: true, paid: false, lines: [%{qty: 2, what: "<nuts> & bolts", tags: [:new, 1.5]}, %{qty: 1, what: "pipe"}]))
IO.inspect(Template.__info__(:macros))
